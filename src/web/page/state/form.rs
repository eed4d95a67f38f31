//! The request that is being edited, and what is remembered of the other searches.

use crate::job::probes::{TO_ORDER, beyond_the_paper};
use crate::job::{Lane, Request, Search};
use crate::sequence::{Alphabet, Input, Record};
use crate::web::page::examples::{hairpins, is_for_hairpins};

/// These name records of one input, and mean nothing for the next.
const RECORD_OPTIONS: [&str; 4] =
    ["target-records", "background-records", "min-targets", "reference"];

/// Where no record is this long, probes are an exercise.
const SHORTEST_DESIGNED_FOR: usize = 60;
/// A file with a record this long holds a genome, and not a set of genes.
const SHORTEST_GENOME_RECORD: usize = 20_000;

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
    /// Whether a link made the request. An option that it leaves out has the command's default.
    is_linked: bool,
    /// Whether the probes of this input have had their options, so that none that was cleared comes back.
    are_probes_fitted: bool,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            request: Request::new(Search::Overview),
            drafts: Vec::new(),
            suggested: Vec::new(),
            is_search_chosen: false,
            is_linked: false,
            are_probes_fitted: false,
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

    /// In DNA, pairs are wanted on both strands, and probes are wanted for ordering.
    pub(super) fn fit(&mut self, input: Option<&Input>) {
        if self.is_linked || input.is_some_and(|input| input.alphabet != Alphabet::Dna) {
            return;
        }
        match (self.request.search(), input) {
            (Search::Pairs, _) if self.request.get("right-maximal").is_none() => {
                self.suggest("orientation", "direct,inverted")
            }
            (Search::Probes, Some(input)) => self.fit_probes(input),
            _ => {}
        }
    }

    fn fit_probes(&mut self, input: &Input) {
        let targets = || input.records.iter().filter(|it| !it.is_background);
        let longest = targets().map(Record::length).max().unwrap_or(0);
        if longest < SHORTEST_DESIGNED_FOR || std::mem::replace(&mut self.are_probes_fitted, true) {
            return;
        }
        TO_ORDER.iter().for_each(|(name, value)| self.suggest(name, value));
        if longest >= SHORTEST_GENOME_RECORD && targets().any(|it| it.file != input.records[0].file)
        {
            self.suggest("target-by", "file");
        }
    }

    pub(super) fn design(&mut self, is_wanted: bool) {
        self.are_probes_fitted = true;
        beyond_the_paper().for_each(|name| self.set(name, ""));
        TO_ORDER.iter().filter(|_| is_wanted).for_each(|(name, value)| self.suggest(name, value));
    }

    pub(super) fn reset(&mut self, lane: Option<Lane>, input: Option<&Input>) {
        match lane {
            Some(lane) => self.set(lane.name(), ""),
            None if is_for_hairpins(&self.request) => self.use_preset(hairpins()),
            None => {
                self.request = self.with_same_reading(Request::new(self.request.search()));
                (self.is_linked, self.are_probes_fitted) = (false, false);
                self.fit(input);
            }
        }
    }

    /// Takes the request of an earlier visit, which was meant for that visit's input.
    pub(super) fn resume(&mut self, request: Request) {
        self.adopt(request, None);
        (self.is_search_chosen, self.is_linked) = (false, false);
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
        let is_bare = search == Search::Probes && request.options().next().is_none();
        self.is_linked = self.is_search_chosen && !is_bare;
        self.are_probes_fitted |= search == Search::Probes;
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
        (self.is_search_chosen, self.is_linked) = (true, false);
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
        self.are_probes_fitted = false;
        for request in self.drafts.iter_mut().chain([&mut self.request]) {
            let (search, is_both_ways) =
                (request.search(), request.get("orientation") == Some("direct,inverted"));
            let own = suggested
                .iter()
                .filter(|it| it.0 == search || INPUT_OPTIONS.contains(&it.1.as_str()))
                .map(|it| it.1.as_str());
            let is_dropped = |_: &&str| drops_record_lists || !suggested.is_empty();
            for name in own.chain(RECORD_OPTIONS.into_iter().filter(is_dropped)) {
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
        let is_suggested = ["orientation", "min-gc", "max-gc"].contains(&name)
            && self.suggested.contains(&(self.request.search(), name.into()));
        if is_suggested {
            self.set(name, "");
            self.is_linked = false;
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
