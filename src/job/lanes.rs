//! The plain request behind each track of an overview.

use super::duplications::Duplications;
use super::kit::Settings;
use super::kit::option::{self, Kind, OptionSpec};
use super::list::Search;
use super::overview::{Lane, changes};
use super::pairs::usual;
use super::request::Request;
use super::tandem::Tandem;
use crate::sequence::Input;

impl Lane {
    pub(crate) fn search(self) -> Search {
        match self {
            Self::Duplications => Search::Duplications,
            Self::Repeats | Self::Hairpins => Search::Pairs,
            Self::Tandem => Search::Tandem,
            Self::Crispr => Search::Crispr,
        }
    }

    fn settings(self, input: &Input) -> Settings {
        let settings = match self {
            Self::Duplications => Duplications::usual(input).0.with("outside", "arrays"),
            Self::Repeats => usual::short_repeats(input),
            Self::Tandem => Tandem::usual(input).with("outside", "crispr"),
            Self::Hairpins => usual::hairpins(input),
            Self::Crispr => Settings::new(),
        };
        if input.features.is_empty() { settings } else { settings.with("annotate", true) }
    }
}

impl Request {
    /// The track that an overview names.
    pub(crate) fn lane(&self) -> Option<Lane> {
        Lane::from_name(self.get("track").filter(|_| self.search() == Search::Overview)?)
    }

    /// An overview, less all that has no bearing on this track.
    pub(crate) fn narrowed_to(&self, lane: Lane) -> Self {
        let others = Lane::ALL.into_iter().filter(|&other| other != lane);
        others.fold(self.clone().with("track", lane.name()), |request, other| {
            request.with(other.name(), "")
        })
    }

    /// What an overview asks of a track's search, besides the settings that depend on the input.
    pub(crate) fn typed_for(&self, lane: Lane) -> Self {
        let is_set =
            |it: &&OptionSpec| self.get(it.name) != Some(it.default) || it.kind != Kind::Switch;
        let shared = option::with_shared(&[])
            .filter(is_set)
            .filter_map(|it| Some((it.name, self.get(it.name)?)));
        let own = changes(self.get(lane.name()).unwrap_or_default()).flatten();
        shared
            .chain(own)
            .fold(Self::new(lane.search()), |request, (name, value)| request.with(name, value))
    }

    /// Sets one option of one track of an overview.
    pub(crate) fn changing(&self, lane: Lane, name: &str, value: &str) -> Self {
        let value = value.replace(';', ",");
        let kept =
            changes(self.get(lane.name()).unwrap_or_default()).flatten().filter(|it| it.0 != name);
        let all = kept.chain((!value.is_empty()).then_some((name, value.as_str())));
        let list: Vec<String> = all.map(|(name, value)| format!("{name}:{value}")).collect();
        self.clone().with(lane.name(), list.join(";"))
    }

    pub(super) fn planned_for(&self, lane: Lane, input: &Input) -> Self {
        let typed = self.typed_for(lane);
        let usual = lane.settings(input).0.into_iter().filter(|it| typed.get(&it.0).is_none());
        usual.fold(typed.clone(), |request, (name, value)| request.with(&name, value))
    }
}
