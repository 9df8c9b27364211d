//! The move-to-front list at the cursor. It is kept from one cursor to the next, and only the
//! moves between the two are undone or made, so that typing costs the same in any text.

use crate::app::runtime::follow::{Change, follow};
use crate::app::runtime::{Job, Snapshot};
use crate::compression::chunked::Chunked;
use crate::compression::text::Symbol;
use crate::compression::transform::mtf::MoveToFront;

/// The job that finds the list as the current step found it.
#[derive(Clone, PartialEq)]
pub struct ListBefore(pub Snapshot);

#[derive(Default)]
pub struct Moves {
    list: MoveToFront,
    /// The symbols that have been moved, and the rank that each had.
    text: Chunked<Symbol>,
    ranks: Vec<u32>,
}

impl Job for ListBefore {
    type Output = Vec<Symbol>;
    type Cache = Moves;

    async fn run(self, moves: &mut Moves, _: &dyn Fn(Vec<Symbol>)) -> Vec<Symbol> {
        let (trace, wanted) = (self.0.trace(), self.0.symbols().saturating_sub(1));
        let size = trace.alphabet().size();
        if moves.list.list.len() != size as usize {
            *moves = Moves { list: MoveToFront::new(size), ..Moves::default() };
        }
        let Moves { list, text, ranks } = moves;
        let apply = |change: Change<Symbol>| {
            let rank = match change {
                Change::Pop(_) => ranks.pop().inspect(|&rank| list.demote(rank)).unwrap_or(0),
                Change::Push(&symbol) => {
                    let rank = list.rank(symbol);
                    list.promote(rank);
                    ranks.push(rank);
                    rank
                }
            };
            1 + rank as usize / 16
        };
        follow(text, trace.symbols().prefix(wanted), "Ordering the list", apply).await;
        list.list.clone()
    }
}
