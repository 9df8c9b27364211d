//! The dictionary as a trie, laid out from the top down, with the current step's walk marked.
//!
//! A small dictionary is drawn whole. Of a large one, only the walk and a few turnings off it are.

use std::collections::BTreeMap;

use crate::app::format::cells::label;
use crate::app::format::words::counted;
use crate::app::runtime::Snapshot;
use crate::app::widgets::diagram::{Node, NodeRole, TreeItem};
use crate::app::widgets::dictionary::entries::Entries;
use crate::compression::method::TokenKind;
use crate::compression::method::registry::dictionary::numbering;
use crate::compression::pause::{announce, worked};

const MOST_DRAWN_WHOLE: usize = 120;
const MOST_OF_A_WALK: usize = 40;
const TURNINGS: usize = 4;

/// Of a larger alphabet, only the symbols that have been used are drawn.
const MOST_UNUSED: u32 = 4;

#[derive(Debug)]
pub struct PhraseTrie {
    pub items: Vec<TreeItem>,
    pub description: String,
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
        let first_symbol = numbering(trace.spec.values(), trace.alphabet()).first_symbol;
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
        if root.is_none() && trace.alphabet().size() <= MOST_UNUSED {
            (0..trace.alphabet().size()).for_each(|it| link(first_symbol + it, usize::MAX));
        }
        let mut is_on_walk = vec![false; entries.first_id as usize + count];
        walk.iter().for_each(|&id| is_on_walk[id as usize] = true);
        for (id, prefix) in (entries.first_id..).map_while(|id| Some((id, parent(id)?))) {
            if count <= MOST_DRAWN_WHOLE {
                link(prefix, usize::MAX);
                link(id, usize::MAX);
            } else if is_on_walk[prefix as usize] {
                link(id, TURNINGS);
            }
            worked(1).await;
        }

        let describe = |id: Id| {
            let Some(id) = id.filter(|_| cut_off.is_none() || id != cut_off) else {
                return Node::stacked("root", cut_off.map_or("∅", |_| "…"), "");
            };
            let role = match () {
                () if Some(id) == new => NodeRole::New,
                () if Some(id) == entries.used => NodeRole::Current,
                () if is_on_walk[id as usize] => NodeRole::Used,
                () => NodeRole::Plain,
            };
            let node = match entry(id) {
                None if root.is_some() => Node::stacked(id, "∅", id),
                None => Node::stacked(id, label(trace.alphabet(), &[id - first_symbol]), id),
                Some(entry) => {
                    let symbol = entry.last.filter(|_| !(Some(id) == new && entries.is_last_open));
                    let symbol = symbol.map_or("?".into(), |it| label(trace.alphabet(), &[it]));
                    let span = Some(trace.reading.span(entry.symbols));
                    Node { span, ..Node::stacked(id, symbol, entry.number) }
                }
            };
            Node { role, ..node }
        };
        let last_symbol = |&id: &u32| entry(id).map_or(Some(id), |entry| entry.last);
        children.values_mut().for_each(|siblings| siblings.sort_by_key(last_symbol));
        let drawn = children.values().flatten().filter(|&&id| id >= entries.first_id).count();

        let (mut items, mut waiting) = (Vec::new(), vec![(cut_off.or(root), None, 0)]);
        while let Some((id, parent, level)) = waiting.pop() {
            let below = children.get(&id).into_iter().flatten().rev();
            waiting.extend(below.map(|&it| (Some(it), Some(items.len()), level + 1)));
            items.push(TreeItem { parent, level, node: describe(id), ..TreeItem::default() });
        }
        let lit = items.iter().filter(|it| it.node.role != NodeRole::Plain);
        let description = format!(
            "A trie of {}. The current walk is: {}",
            counted(count, "added phrase"),
            Vec::from_iter(lit.map(|it| it.node.label.as_str())).join(" ")
        );
        Self { items, description, drawn, entries: count }
    }
}
