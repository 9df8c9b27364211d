//! A Markov chain's entropy rate: the mean height of its states, each as wide as its share of the time.

use super::chart::{Area, Chart, hue};
use super::columns::Columns;
use super::figures::{
    Formula, TERMS_IN_A_LINE, TERMS_ON_A_SHEET, bits, exact_bits, odds, ratio, sum, term,
};
use super::states::draw_states;
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Table, columns};
use crate::app::format::weight::figure;
use crate::app::widgets::diagram::Align;
use crate::compression::information::chain::Chain;
use crate::compression::information::{entropy, normalised, surprisal};
use crate::compression::text::visible_bytes;

/// How many steps are sent to be compressed, and a character for each state.
pub const SAMPLE_LENGTH: usize = 20_000;
const LETTERS: &[u8; 64] = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+/";

#[derive(Clone, Debug, PartialEq)]
pub struct ChainFigures {
    pub chain: Chain,
    pub step_entropies: Vec<f64>,
    /// That of the stationary distribution.
    pub entropy: f64,
    pub rate: f64,
}

impl ChainFigures {
    pub fn new(chain: Chain) -> Self {
        Self {
            step_entropies: chain.step_entropies(),
            entropy: entropy(&chain.stationary),
            rate: chain.rate(),
            chain,
        }
    }

    pub fn sample(&self) -> String {
        self.chain.sample().take(SAMPLE_LENGTH).map(|state| char::from(LETTERS[state])).collect()
    }

    fn name(&self, state: usize) -> String {
        visible_bytes(self.chain.names[state].as_bytes())
    }

    /// Each state's share of the time, times its height.
    fn weighted(&self, height: impl Fn(usize) -> f64, most: usize) -> String {
        let visited = self.chain.stationary.iter().enumerate().filter(|it| *it.1 > 0.0);
        sum(
            visited.map(|(state, &share)| format!("{} × {}", ratio(share), term(height(state)))),
            most,
        )
    }

    pub fn formula(&self) -> Formula {
        let words = match self.entropy - self.rate {
            ..1e-9 => {
                "Here the last state says nothing about the next, so memory saves nothing.".into()
            }
            saved => format!(
                "A coder that forgets the last state pays {} a symbol, which is {} more.",
                bits(self.entropy),
                bits(saved)
            ),
        };
        let terms = self.weighted(|state| self.step_entropies[state], TERMS_IN_A_LINE);
        Formula {
            sum: format!("Entropy rate = {terms} ="),
            result: format!("{} bits", exact_bits(self.rate)),
            words,
        }
    }

    pub fn chart(&self, room: Area) -> Chart {
        let has_walk = room.width() > room.height() || room.height() > 460.0;
        let above = Area { bottom: room.bottom - if has_walk { 46.0 } else { 0.0 }, ..room };
        let (mut chart, [states, heights]) = (Chart::default(), above.halves(0.48));
        draw_states(&mut chart, states, &self.chain);
        let highest = self.step_entropies.iter().fold(self.entropy, |most, &it| most.max(it));
        let mut columns = Columns::new(&mut chart, heights, &self.chain.stationary, highest);
        for (state, &height) in self.step_entropies.iter().enumerate() {
            columns.fill(&mut chart, state, height, &[&term(height), &format!("{height:.2}")]);
        }
        columns.name(&mut chart, |state| [self.name(state), ratio(self.chain.stationary[state])]);
        chart.write(
            "quiet",
            (columns.plot.right, heights.top + 7.0),
            Align::End,
            "the surprise in each state's next step",
        );
        columns.rule(
            &mut chart,
            "main",
            self.rate,
            &[&format!("Entropy rate {}", bits(self.rate))],
        );
        if self.entropy - self.rate > 1e-9 {
            columns.rule(
                &mut chart,
                "minor",
                self.entropy,
                &[&format!("Without memory {}", bits(self.entropy))],
            );
        }

        has_walk.then(|| self.draw_walk(&mut chart, Area { top: room.bottom - 20.0, ..room }));
        chart
    }

    fn draw_walk(&self, chart: &mut Chart, walk: Area) {
        chart.write("plain", (walk.left, walk.top - 11.0), Align::Start, "A walk through it");
        let steps = (walk.width() / 12.0).floor();
        for (index, state) in (0..steps as u32).map(f64::from).zip(self.chain.sample()) {
            let cell = walk.across(index / steps..(index + 1.0) / steps).spaced();
            chart.path(hue(state), &cell.outline());
            chart.write(
                "tiny",
                cell.middle(),
                Align::Middle,
                String::from_iter(self.name(state).chars().take(1)),
            );
        }
    }

    pub fn rows(&self) -> Table {
        let rows = self.chain.stationary.iter().zip(&self.step_entropies).enumerate().map(
            |(state, (&share, &height))| {
                let fraction = Some(ratio(share)).filter(|it| *it != figure(share));
                vec![
                    self.name(state),
                    fraction.map_or(bits(share), |it| format!("{it} = {}", bits(share))),
                    bits(height),
                ]
            },
        );
        Table::of(
            columns(&[
                ("state", "symbols phrase"),
                ("stationary share", "number"),
                ("next step, bits", "number"),
            ]),
            rows,
        )
    }

    pub fn working(&self) -> Vec<SheetPart> {
        let Chain { rows, stationary, style, .. } = &self.chain;
        let odds = |from: usize, to: usize| odds(rows[from][to], rows[from].iter().sum(), *style);
        let states = || 0..rows.len();
        let balance = states().map(|to| {
            let inflow = states()
                .filter(|&from| rows[from][to] > 0)
                .map(|from| format!("{} × {}", ratio(stationary[from]), odds(from, to)));
            let inflow = Some(sum(inflow, TERMS_ON_A_SHEET)).filter(|it| !it.is_empty());
            vec![self.name(to), inflow.unwrap_or("0".into()), ratio(stationary[to])]
        });
        let steps = states().map(|from| {
            let possible = normalised(&rows[from]).into_iter().enumerate().filter(|it| it.1 > 0.0);
            let terms =
                possible.map(|(to, p)| format!("{} × {}", odds(from, to), term(surprisal(p))));
            vec![self.name(from), sum(terms, TERMS_ON_A_SHEET), bits(self.step_entropies[from])]
        });
        let line = |terms: String, result: f64| format!("{terms} = {} bits", exact_bits(result));
        let results = vec![
            (
                "entropy rate",
                line(self.weighted(|it| self.step_entropies[it], TERMS_ON_A_SHEET), self.rate),
            ),
            (
                "H(π), without memory",
                line(self.weighted(|it| surprisal(stationary[it]), TERMS_ON_A_SHEET), self.entropy),
            ),
        ];
        vec![
            SheetPart::of_rows("Stationary distribution", columns(&[("state", "symbols"), ("what flows in", ""), ("π", "number")]), balance)
                .with_words("A step leaves the shares π as they are: each equals what flows into its state, and they add up to 1."),
            SheetPart::of_rows("Each next step", columns(&[("state", "symbols"), ("Σ p × log₂ 1/p", ""), ("bits", "number")]), steps),
            SheetPart::of_values("Answer", results),
        ]
    }
}
