//! Counts a text's symbols after each context, at the cost of the edit alone.

use rustc_hash::FxHashMap;

use crate::app::format::cells::label;
use crate::app::runtime::Job;
use crate::app::runtime::follow::{Change, follow};
use crate::compression::chunked::Chunked;
use crate::compression::information::joint::{Joint, JointCell};
use crate::compression::information::orders::OrderTally;
use crate::compression::model::typed_table::{NumberStyle, TypedTable};
use crate::compression::ranking::ranked;
use crate::compression::text::{Alphabet, Symbol};

/// The job that counts orders 0 to `longest`, and gives what `sum_up` makes of them.
pub struct CountText<T> {
    pub alphabet: Alphabet,
    pub symbols: Chunked<Symbol>,
    pub longest: usize,
    pub sum_up: fn(&[OrderTally], &Alphabet) -> T,
}

impl<T> Clone for CountText<T> {
    fn clone(&self) -> Self {
        Self { alphabet: self.alphabet.clone(), symbols: self.symbols.clone(), ..*self }
    }
}

/// Each result has a type of its own, and one way to get it.
impl<T> PartialEq for CountText<T> {
    fn eq(&self, other: &Self) -> bool {
        self.alphabet == other.alphabet && self.symbols == other.symbols
    }
}

#[derive(Default)]
pub struct CountedText {
    seen: Chunked<Symbol>,
    /// The same, side by side.
    text: Vec<Symbol>,
    orders: Vec<OrderTally>,
}

impl<T: 'static> Job for CountText<T> {
    type Output = T;
    type Cache = CountedText;

    async fn run(self, CountedText { seen, text, orders }: &mut CountedText, _: &dyn Fn(T)) -> T {
        orders.extend((orders.len()..=self.longest).map(OrderTally::new));
        let count = |change: Change<Symbol>| {
            match change {
                Change::Push(&symbol) => {
                    text.push(symbol);
                    orders.iter_mut().for_each(|it| it.count_last(text, 1));
                }
                Change::Pop(_) => {
                    orders.iter_mut().for_each(|it| it.count_last(text, -1));
                    text.pop();
                }
            }
            8 * orders.len()
        };
        follow(seen, self.symbols, "Counting", count).await;
        (self.sum_up)(orders, &self.alphabet)
    }
}

/// Each symbol that comes with its count, the commonest first.
fn commonest(counts: &OrderTally) -> Vec<(Symbol, u64)> {
    let found = Vec::from_iter(counts.endings().map(|(_, symbol, count)| (symbol, count)));
    let keys = found
        .iter()
        .map(|&(symbol, count)| (u64::from(u32::MAX) - count) << 32 | u64::from(symbol));
    ranked(keys).iter().map(|it| found[it.1]).collect()
}

fn name(alphabet: &Alphabet, symbol: Symbol) -> String {
    alphabet.character(symbol).map_or_else(|| label(alphabet, &[symbol]), String::from)
}

pub fn table_of_text(orders: &[OrderTally], alphabet: &Alphabet) -> TypedTable {
    let (names, counts) = commonest(&orders[0])
        .into_iter()
        .map(|(symbol, count)| (name(alphabet, symbol), count))
        .unzip();
    TypedTable { names, counts, style: NumberStyle::Counts }
}

/// X is a symbol, and Y the one after it.
pub fn neighbours(orders: &[OrderTally], alphabet: &Alphabet) -> Joint {
    let symbols = commonest(&orders[0]);
    let places = FxHashMap::from_iter(symbols.iter().map(|it| it.0).zip(0..));
    let cells = Vec::from_iter(orders[1].endings().map(|(x, y, count)| JointCell {
        x: places[&x],
        y: places[&y],
        count,
    }));
    let order = ranked(cells.iter().map(|it| (it.x as u64) << 32 | it.y as u64));
    let names = Vec::from_iter(symbols.iter().map(|it| name(alphabet, it.0)));
    Joint {
        x_names: names.clone(),
        y_names: names,
        cells: order.iter().map(|it| cells[it.1]).collect(),
        style: NumberStyle::Counts,
    }
}
