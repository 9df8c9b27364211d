//! The dictionary as a trie, laid out from the top down, with the current step's walk marked.
//!
//! A small dictionary is drawn whole. Of a large one, only the walk and a few turnings off it are.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::app::format::cells::label;
use crate::app::runtime::Snapshot;
use crate::app::widgets::dictionary::entries::Entries;
use crate::compression::method::TokenKind;
use crate::compression::pause::announce;

const MOST_DRAWN_WHOLE: usize = 120;
const MOST_OF_A_WALK: usize = 40;
const TURNINGS: usize = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PhraseNode {
    /// Leaves are one apart, from 0.
    pub across: f64,
    pub depth: usize,
    /// The index of its parent.
    pub parent: Option<usize>,
    /// The last symbol of its phrase, and what the phrase is sent as.
    pub symbol: String,
    pub number: String,
    /// The bytes of the text where its phrase first stood.
    pub span: Option<Range<usize>>,
    pub is_walked: bool,
    pub is_new: bool,
}

pub struct PhraseTrie {
    /// Each after its parent.
    pub nodes: Vec<PhraseNode>,
    pub leaves: usize,
    /// How many entries are drawn, and how many there are.
    pub drawn: usize,
    pub entries: usize,
}

/// A phrase's id, or `None` for the root of LZW's trie, which is no phrase.
type Id = Option<u32>;

impl PhraseTrie {
    pub async fn at(snapshot: Snapshot) -> Self {
        let (trace, entries) = (snapshot.trace(), Entries::at(&snapshot));
        let count = entries.steps.len();
        announce("Drawing the trie", count / 2).await;
        let root: Id = (trace.spec.method().tokens() == Some(TokenKind::Pairs)).then_some(0);
        let entry = |id: u32| entries.get(trace, entries.index_of(id)?);
        let parent = |id: u32| entry(id).map(|entry| entry.prefix);
        let new = entries.is_last_new.then(|| entries.first_id + count as u32 - 1);

        let most = if count > MOST_DRAWN_WHOLE { MOST_OF_A_WALK } else { usize::MAX };
        let walk = Vec::from_iter(std::iter::successors(entries.used, |&id| parent(id)).take(most));
        let cut_off = walk.last().and_then(|&id| parent(id));
        let mut children: BTreeMap<Id, Vec<u32>> = BTreeMap::new();
        let mut link = |id: u32, most: usize| {
            let siblings = children.entry(parent(id)).or_default();
            if Some(id) != root && siblings.len() < most && !siblings.contains(&id) {
                siblings.push(id);
            }
        };
        walk.iter().chain(&new).for_each(|&id| link(id, usize::MAX));
        let mut is_on_walk = vec![false; entries.first_id as usize + count];
        walk.iter().for_each(|&id| is_on_walk[id as usize] = true);
        for (id, prefix) in (entries.first_id..).map_while(|id| Some((id, parent(id)?))) {
            if count <= MOST_DRAWN_WHOLE {
                link(prefix, usize::MAX);
                link(id, usize::MAX);
            } else if is_on_walk[prefix as usize] {
                link(id, TURNINGS);
            }
        }

        let describe = |id: Id| {
            let Some(id) = id.filter(|_| cut_off.is_none() || id != cut_off) else {
                return PhraseNode {
                    symbol: cut_off.map_or("∅", |_| "…").into(),
                    ..PhraseNode::default()
                };
            };
            let (is_walked, is_new) = (is_on_walk[id as usize], Some(id) == new);
            let node =
                PhraseNode { is_walked, is_new, number: id.to_string(), ..PhraseNode::default() };
            match entry(id) {
                None if root.is_some() => PhraseNode { symbol: "∅".into(), ..node },
                None => PhraseNode { symbol: label(trace.alphabet(), &[id]), ..node },
                Some(entry) => {
                    let symbol = entry.last.filter(|_| !(is_new && entries.is_last_open));
                    let symbol = symbol.map_or("?".into(), |it| label(trace.alphabet(), &[it]));
                    let span = Some(trace.reading.span(entry.symbols));
                    PhraseNode { symbol, number: entry.number.to_string(), span, ..node }
                }
            }
        };
        let last_symbol = |&id: &u32| entry(id).map_or(Some(id), |entry| entry.last);
        children.values_mut().for_each(|siblings| siblings.sort_by_key(last_symbol));
        let drawn = children.values().flatten().filter(|&&id| id >= entries.first_id).count();
        let mut trie = Self { nodes: Vec::new(), leaves: 0, drawn, entries: count };
        trie.place(cut_off.or(root), None, &children, &describe);
        trie
    }

    /// Adds a phrase and all below it, and returns how far across it stands: amid its children.
    fn place(
        &mut self,
        id: Id,
        parent: Option<usize>,
        children: &BTreeMap<Id, Vec<u32>>,
        describe: &dyn Fn(Id) -> PhraseNode,
    ) -> f64 {
        let (index, depth) = (self.nodes.len(), parent.map_or(0, |it| self.nodes[it].depth + 1));
        self.nodes.push(PhraseNode { parent, depth, ..describe(id) });
        let below = children.get(&id).into_iter().flatten();
        let below =
            Vec::from_iter(below.map(|&it| self.place(Some(it), Some(index), children, describe)));
        self.nodes[index].across = match below.first().zip(below.last()) {
            Some((first, last)) => (first + last) / 2.0,
            None => self.leaves as f64,
        };
        self.leaves += usize::from(below.is_empty());
        self.nodes[index].across
    }
}
