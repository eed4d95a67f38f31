//! The request that is being edited, and what is remembered of the other searches.

use crate::job::{Lane, Request, Search};
use crate::sequence::Alphabet;
use crate::web::page::examples::{hairpins, is_for_hairpins};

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
    /// Whether the user or a link asked for this search, so that it holds for the next input too.
    is_search_chosen: bool,
    /// Whether a link asked for pairs, where no orientation means direct ones alone.
    are_pairs_linked: bool,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            request: Request::new(Search::Overview),
            drafts: Vec::new(),
            suggested: Vec::new(),
            is_search_chosen: false,
            are_pairs_linked: false,
        }
    }
}

impl Form {
    pub(super) fn set(&mut self, name: &str, value: &str) {
        self.suggested.retain(|it| (it.0, it.1.as_str()) != (self.request.search(), name));
        self.request = self.request.clone().with(name, value);
    }

    /// In an overview, an option that is not the input's goes to the chosen track.
    pub(super) fn set_for(&mut self, lane: Option<Lane>, name: &str, value: &str) {
        match lane.filter(|_| !INPUT_OPTIONS.contains(&name)) {
            Some(lane) => {
                self.request = self.request.changing(lane, name, value).with("track", lane.name())
            }
            None => self.set(name, value),
        }
    }

    /// Sets an option for this input, unless it is set already.
    pub(super) fn suggest(&mut self, name: &str, value: &str) {
        if self.request.get(name).is_none() {
            self.set(name, value);
            self.suggested.push((self.request.search(), name.into()));
        }
    }

    /// In DNA, pairs are wanted on both strands.
    pub(super) fn fit(&mut self, alphabet: Alphabet) {
        let is_plain =
            self.request.search() == Search::Pairs && self.request.get("right-maximal").is_none();
        if is_plain && alphabet == Alphabet::Dna && !self.are_pairs_linked {
            self.suggest("orientation", "direct,inverted");
        }
    }

    pub(super) fn reset(&mut self, lane: Option<Lane>, alphabet: Alphabet) {
        match lane {
            Some(lane) => self.set(lane.name(), ""),
            None if is_for_hairpins(&self.request) => self.use_preset(hairpins()),
            None => {
                self.request = self.with_same_reading(Request::new(self.request.search()));
                self.are_pairs_linked = false;
                self.fit(alphabet);
            }
        }
    }

    /// Takes the request of an earlier visit, which was meant for that visit's input.
    pub(super) fn resume(&mut self, request: Request) {
        self.adopt(request, None);
        (self.is_search_chosen, self.are_pairs_linked) = (false, false);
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
        self.is_search_chosen = suggestion.is_none_or(|it| it.search() != search);
        self.are_pairs_linked = search == Search::Pairs && self.is_search_chosen;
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

    /// Hairpins are a question of their own, so their options are not taken for those of pairs.
    pub(super) fn choose(&mut self, search: Search) {
        let draft =
            self.drafts.iter().find(|it| it.search() == search && !is_for_hairpins(it)).cloned();
        self.swap_in(self.with_same_reading(draft.unwrap_or(Request::new(search))));
        (self.is_search_chosen, self.are_pairs_linked) = (true, false);
    }

    /// A preset is a suggestion for this input, as an example's options are.
    pub(super) fn use_preset(&mut self, preset: Request) {
        let reading = self.suggested.iter().filter(|it| INPUT_OPTIONS.contains(&it.1.as_str()));
        let reading: Vec<_> = reading.cloned().collect();
        self.adopt(self.with_same_reading(preset.clone()), Some(&preset));
        self.suggested.extend(reading);
    }

    /// For a new input.
    pub(super) fn fall_back_to_overview(&mut self) {
        if !self.is_search_chosen && self.request.search() != Search::Overview {
            self.swap_in(self.with_same_reading(Request::new(Search::Overview)));
        }
        if !self.is_search_chosen {
            self.set("track", "");
        }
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
            self.are_pairs_linked = false;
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
