//! The request that is being edited, and what is remembered of the other searches.

use crate::job::{Request, Search};

/// These name records of one input, and mean nothing for the next.
const RECORD_OPTIONS: [&str; 2] = ["target-records", "background-records"];

/// These belong to the input, so they stay when the search changes.
const INPUT_OPTIONS: [&str; 2] = ["alphabet", "topology"];

#[derive(Clone, Debug)]
pub(in crate::web::page) struct Form {
    pub(in crate::web::page) request: Request,
    /// The options last used with each other search.
    drafts: Vec<Request>,
    /// The options that came with a borrowed input, and that the user has not touched.
    suggested: Vec<(Search, String)>,
}

impl Default for Form {
    fn default() -> Self {
        Self { request: Request::new(Search::Pairs), drafts: Vec::new(), suggested: Vec::new() }
    }
}

impl Form {
    pub(super) fn set(&mut self, name: &str, value: &str) {
        self.suggested.retain(|it| (it.0, it.1.as_str()) != (self.request.search(), name));
        self.request = self.request.clone().with(name, value);
    }

    /// Sets an option for this input, unless it is set already. Tells whether it did.
    pub(super) fn suggest(&mut self, name: &str, value: &str) -> bool {
        let is_unset = self.request.get(name).is_none();
        if is_unset {
            self.set(name, value);
            self.suggested.push((self.request.search(), name.into()));
        }
        is_unset
    }

    /// Takes a whole request. Where it agrees with `suggestion`, it is not the user's own choice.
    pub(super) fn adopt(&mut self, request: Request, suggestion: Option<&Request>) {
        let search = request.search();
        let agreeing = suggestion
            .iter()
            .flat_map(|it| it.options())
            .filter(|&(name, value)| request.get(name) == Some(value));
        self.suggested.retain(|it| it.0 != search);
        self.suggested.extend(agreeing.map(|(name, _)| (search, name.into())));
        self.swap_in(request);
    }

    fn swap_in(&mut self, request: Request) {
        let before = std::mem::replace(&mut self.request, request);
        self.drafts.retain(|draft| draft.search() != before.search());
        self.drafts.push(before);
    }

    fn with_same_reading(&self, request: Request) -> Request {
        INPUT_OPTIONS.iter().fold(request, |request, name| {
            request.with(name, self.request.get(name).unwrap_or_default())
        })
    }

    pub(super) fn choose(&mut self, search: Search) {
        let draft = self.drafts.iter().find(|draft| draft.search() == search).cloned();
        self.swap_in(self.with_same_reading(draft.unwrap_or(Request::new(search))));
    }

    pub(super) fn use_preset(&mut self, preset: Request) {
        self.adopt(self.with_same_reading(preset), None);
    }

    /// Drops what was meant for the input that is being replaced. A tick on inverted pairs beside
    /// direct ones suits any DNA, so it stays until it is refused.
    pub(super) fn leave_input(&mut self, drops_record_lists: bool) {
        let suggested = std::mem::take(&mut self.suggested);
        for request in self.drafts.iter_mut().chain([&mut self.request]) {
            let (search, is_both_ways) =
                (request.search(), request.get("orientation") == Some("direct,inverted"));
            let own = suggested
                .iter()
                .filter(|it| it.0 == search || INPUT_OPTIONS.contains(&it.1.as_str()))
                .map(|it| it.1.as_str());
            for name in own.chain(
                RECORD_OPTIONS.into_iter().filter(|_| drops_record_lists || !suggested.is_empty()),
            ) {
                if name == "orientation" && is_both_ways {
                    self.suggested.push((search, name.into()));
                } else {
                    *request = request.clone().with(name, "");
                }
            }
        }
    }

    /// Takes back a refused option if the user never chose it, and tells whether it did.
    pub(super) fn withdraw(&mut self, name: &str) -> bool {
        let is_suggested =
            name == "orientation" && self.suggested.contains(&(self.request.search(), name.into()));
        if is_suggested {
            self.set(name, "");
        }
        is_suggested
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_example() -> (Form, Request) {
        let example = Request::new(Search::Pairs)
            .with("min-length", 30)
            .with("max-gap", 9)
            .with("orientation", "direct,inverted");
        let mut form = Form::default();
        form.adopt(example.clone(), Some(&example));
        (form, example)
    }

    #[test]
    fn an_example_keeps_its_options_through_a_look_at_another_search() {
        let (mut form, example) = with_example();
        form.choose(Search::Common);
        form.choose(Search::Pairs);
        assert_eq!(form.request, example);
    }

    #[test]
    fn a_new_input_keeps_what_the_user_set_and_inverted_pairs_until_they_are_refused() {
        let (mut form, _) = with_example();
        form.set("max-gap", "9");
        form.leave_input(false);
        let own = Request::new(Search::Pairs).with("max-gap", 9);
        assert_eq!(form.request, own.clone().with("orientation", "direct,inverted"));
        assert!(form.withdraw("orientation") && !form.withdraw("max-gap"));
        assert_eq!(form.request, own);
    }
}
