//! The lesson on the two-tree method, which the block lesson ends with too.

use super::draw::{Emphasis, Strip, TreePicture, WIDTH, canvas, caption};
use super::suffix_tree::node_name;
use super::{Script, set};
use crate::index::SuffixTree;
use crate::plot::{Align, Ink, Path, Rect, Scene};
use crate::search::motifs::Event;
use crate::sequence::wording::{counted, shortened};
use crate::shape::{Entry, Glyph};

pub(super) const LETTERS_Y: f32 = 268.0;
const OCCURRENCES_Y: [f32; 2] = [296.0, 316.0];

/// Two trees side by side over the string. Their leaves are the places where a center can start.
pub(super) struct Board {
    pub(super) trees: [TreePicture; 2],
    pub(super) titles: [&'static str; 2],
    /// Whether the first tree reads leftward.
    pub(super) has_left_tree: bool,
    pub(super) gap: usize,
}

/// A motif's occurrence by its center and the lengths of its flanks.
type Occurrence = (u32, u32, u32);

/// `first_line` is where the method's own lines start in the pseudocode.
pub(super) fn tell(script: &mut Script, events: &[Event], gap: usize, first_line: usize) {
    let trees = events.iter().find_map(|it| {
        if let Event::TwinTrees { left, right } = it {
            Some([left.clone(), right.clone()])
        } else {
            None
        }
    });
    let board = Board::new(
        trees.unwrap_or_default(),
        ["left tree: read leftward from the center", "right tree: read on after the center"],
        gap,
    );
    let plain = || [Emphasis::default(), Emphasis::default()];
    let leaves = &board.trees[0].tree.leaves;
    let start = "Each leaf is a place where the center can start. The left tree sorts them by \
                 what comes before, and the right tree by what comes after.";
    script.say(first_line, board.draw(script, plain(), &[]), start);
    if let Some(&twin) = leaves.get(leaves.len() / 2) {
        let marked = [twin];
        let mut picture = board.draw(
            script,
            [0, 1].map(|_| Emphasis { marked: &marked, ..Emphasis::default() }),
            &[(twin, 1, 1)],
        );
        board.draw_twin_line(&mut picture, twin);
        script.say(
            first_line,
            picture,
            format!(
                "The two leaves {twin} are twins: the same center, seen from both sides. Two \
                 centers that are close in both trees make a long motif."
            ),
        );
    }
    for events in events.chunk_by(|_, next| !matches!(next, Event::Node { .. })) {
        if let Event::Node { depth, first, second } = &events[0] {
            board.tell_node(script, *depth, [first, second], &events[1..], first_line);
        }
    }
    let best = script.results.get(script.first_result).and_then(occurrences);
    let motifs: usize = script.results[script.first_result..]
        .iter()
        .map(|it| if let Glyph::Motifs { splits, .. } = &it.glyph { splits.len() } else { 0 })
        .sum();
    let sentence = match &best {
        Some([(center, left, right), _]) => {
            let (start, length) = ((center - left) as usize, (left + right) as usize + gap);
            let (before, after) = (
                script.word(start, *left as usize),
                script.word(*center as usize + gap, *right as usize),
            );
            format!(
                "Every node is visited. The result is {} of length {length}; the first is \
                 {before}, {gap} in the center, then {after}.",
                counted(motifs, "motif")
            )
        }
        None => "No two centers share a letter on both sides, so there is no motif.".into(),
    };
    script.say(
        first_line + 5,
        board.draw(script, plain(), best.as_ref().map_or(&[], |it| it)),
        sentence,
    );
}

/// The first two occurrences of the first motif of a group.
fn occurrences(entry: &Entry) -> Option<[Occurrence; 2]> {
    let Glyph::Motifs { gap, splits } = &entry.glyph else { return None };
    let left = splits[0].1;
    Some([0, 1].map(|index| (entry.starts[index] + left, left, entry.length - gap - left)))
}

impl Board {
    pub(super) fn new(
        [first, second]: [SuffixTree; 2],
        titles: [&'static str; 2],
        gap: usize,
    ) -> Self {
        let half =
            |left: f32| Rect::between((left + 14.0, 36.0), (left + WIDTH / 2.0 - 14.0, 186.0));
        Self {
            trees: [
                TreePicture::new(first, half(0.0), false),
                TreePicture::new(second, half(WIDTH / 2.0), false),
            ],
            titles,
            has_left_tree: true,
            gap,
        }
    }

    pub(super) fn draw(
        &self,
        script: &Script,
        emphases: [Emphasis; 2],
        occurrences: &[Occurrence],
    ) -> Scene {
        let (mut scene, strip) = (canvas(), Strip::new(script.input.letter_count()));
        for (index, (tree, emphasis)) in self.trees.iter().zip(&emphases).enumerate() {
            scene.add_if_clear(
                caption(
                    self.titles[index],
                    (WIDTH * (0.25 + 0.5 * index as f32), 12.0),
                    Ink::Muted,
                )
                .aligned(Align::Middle),
            );
            tree.draw(
                &mut scene,
                emphasis,
                |_, _| true,
                |depth, leaf| {
                    if index == 0 && self.has_left_tree {
                        shortened(
                            &(leaf - depth..leaf)
                                .rev()
                                .map(|it| script.letter(it as usize))
                                .collect::<String>(),
                            8,
                        )
                    } else {
                        node_name(script, depth, leaf + self.gap as u32)
                    }
                },
            );
        }
        for (&(center, left, right), (y, ink)) in
            occurrences.iter().zip(OCCURRENCES_Y.into_iter().zip([Ink::Orange, Ink::Blue]))
        {
            let (center, after) = (center as usize, center as usize + self.gap);
            scene.add(
                Path::line([(strip.edge(center), y), (strip.edge(after), y)])
                    .stroked(ink, 1.5)
                    .dashed(true),
            );
            for (flank, name) in
                [(center - left as usize..center, "L"), (after..after + right as usize, "R")]
                    .into_iter()
                    .filter(|it| !it.0.is_empty())
            {
                strip.shade(&mut scene, flank.clone(), LETTERS_Y, ink);
                strip.bar(&mut scene, flank, y, ink, name);
            }
        }
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        scene
    }

    fn draw_twin_line(&self, scene: &mut Scene, leaf: u32) {
        let [from, to] = self.trees.each_ref().map(|it| {
            it.past_leaf(
                it.tree.leaves.iter().position(|&other| other == leaf).unwrap_or(0) as f32,
                30.0,
            )
        });
        scene.add(Path::arch(from, to, from.1 + 16.0).stroked(Ink::Orange, 1.6).dashed(true));
    }

    fn tell_node(
        &self,
        script: &mut Script,
        depth: u32,
        [small, big]: [&[u32]; 2],
        events: &[Event],
        first_line: usize,
    ) {
        let groups = [(small, Ink::Orange), (big, Ink::Blue)];
        let in_left = |marked| Emphasis { node: Some((depth, small[0])), groups: &groups, marked };
        let picture = self.draw(
            script,
            [in_left(&[]), Emphasis { groups: &groups, ..Emphasis::default() }],
            &[(small[0], depth, 0), (big[0], depth, 0)],
        );
        let sentence = format!(
            "Here the centers {} and {} match on {} to their left. The first set is the small \
             child.",
            set(small),
            set(big),
            counted(depth as usize, "letter")
        );
        script.say(first_line + 1, picture, sentence);

        for events in events.chunk_by(|_, next| matches!(next, Event::Best(_))) {
            let Event::Neighbours { leaf, neighbours } = events[0] else { continue };
            let Some(&(nearest, right)) = neighbours.iter().flatten().max_by_key(|it| it.1) else {
                continue;
            };
            let marked: Vec<u32> =
                neighbours.iter().flatten().map(|it| it.0).chain([leaf]).collect();
            let (own, other) = ([leaf], [nearest]);
            let paths = [(&own[..], Ink::Orange), (&other[..], Ink::Blue)];
            let in_right = Emphasis { node: Some((right, leaf)), groups: &paths, marked: &marked };
            let mut picture = self.draw(
                script,
                [Emphasis { marked: &own, ..in_left(&[]) }, in_right],
                &[(leaf, depth, right), (nearest, depth, right)],
            );
            self.draw_twin_line(&mut picture, leaf);

            let listed: Vec<String> = neighbours
                .iter()
                .flatten()
                .map(|(leaf, depth)| format!("leaf {leaf} (common ancestor at depth {depth})"))
                .collect();
            let (length, best) = (
                depth + right + self.gap as u32,
                script.results.last().map_or(0, |entry| entry.length),
            );
            let verdict = match events.get(1) {
                Some(Event::Best(motifs)) => {
                    script.supersede(Entry::of_motifs(motifs, self.gap as u32));
                    format!(
                        "Left {depth} + center {} + right {right} = {length} {}",
                        self.gap,
                        if length > best { "is the best so far" } else { "equals the best" }
                    )
                }
                _ if right == 0 => "That leaves no right part".into(),
                _ => format!(
                    "Left {depth} + center {} + right {right} = {length} is less than the best, \
                     {best}",
                    self.gap
                ),
            };
            let sentence = format!(
                "In the right tree, leaf {leaf} lies next to the big child's {}. {verdict}.",
                listed.join(" and ")
            );
            script.say(first_line + if events.len() > 1 { 4 } else { 3 }, picture, sentence);
        }
    }
}
