//! How fast each order learns: what the text costs under Markov models of orders 0 to 5, and under PPM.
//!
//! Only running totals are kept, which is far less than seven traces. An edit is unlearned, so
//! typing at the end costs the same however long the text is.

use crate::app::widgets::axes::Series;
use crate::compression::bits::{BitReader, Bits};
use crate::compression::error::Result;
use crate::compression::method::{Setup, Spec};
use crate::compression::model::{Model, Walk};
use crate::compression::text::{Alphabet, Symbol, common_prefix};

/// No more is read than this. Random text then takes about 500 MB, and prose about 150 MB.
pub const MOST_SYMBOLS: usize = 1_000_000;

const LONGEST_ORDER: u32 = 5;
const POINTS: u32 = 60;

/// The symbols between two looks at the clock.
const BATCH: usize = 32;

pub struct Curve {
    pub name: String,
    model: Box<dyn Model>,
    /// The bits for each prefix of the text.
    totals: Vec<f64>,
}

impl Curve {
    /// The mean cost of the first `symbols` symbols.
    pub fn overall(&self, symbols: usize) -> f64 {
        self.totals[symbols] / symbols as f64
    }

    /// The mean cost of the later half of them, which shows what it has learned by then.
    pub fn lately(&self, symbols: usize) -> f64 {
        (self.totals[symbols] - self.totals[symbols / 2]) / (symbols - symbols / 2) as f64
    }
}

pub struct Curves {
    pub alphabet: Alphabet,
    /// PPM first.
    pub curves: Vec<Curve>,
    learned: Vec<Symbol>,
    walk: Walk,
}

impl Curves {
    /// Models with their default options, knowing nothing.
    pub fn new(alphabet: &Alphabet) -> Result<Self> {
        let curve = |name: String, method: &str, order: u32| {
            let (spec, no_table) = (Spec::new(method)?.with("order", order)?, Bits::default());
            let mut setup =
                Setup { spec: &spec, alphabet: alphabet.clone(), input: BitReader::new(&no_table) };
            let mut model = setup.model()?.clone_model();
            model.expect_edits();
            Ok(Curve { name, model, totals: vec![0.0] })
        };
        let orders =
            (0..=LONGEST_ORDER).map(|order| curve(format!("order {order}"), "markov", order));
        let curves = [curve("PPM".into(), "ppm", LONGEST_ORDER)]
            .into_iter()
            .chain(orders)
            .collect::<Result<_>>()?;
        Ok(Self { alphabet: alphabet.clone(), curves, learned: Vec::new(), walk: Walk::default() })
    }

    /// The work that leads to `text`. Each call does a little, and the last returns true.
    pub fn follow(&mut self, text: &[Symbol]) -> impl FnMut() -> bool {
        let text = &text[..text.len().min(MOST_SYMBOLS)];
        let mut agreed = common_prefix(&self.learned, text);
        move || {
            for _ in 0..BATCH {
                if let Some(&wrong) = self.learned[agreed..].last() {
                    self.unlearn(wrong);
                } else if let Some(&next) = text.get(agreed) {
                    self.learn(next);
                    agreed += 1;
                } else {
                    return true;
                }
            }
            false
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        for Curve { model, totals, .. } in &mut self.curves {
            let bits = self.walk.to(symbol, &**model, |_| {}).map_or(f64::INFINITY, |it| it.bits());
            totals.push(totals[self.learned.len()] + bits);
            model.learn(symbol);
        }
        self.learned.push(symbol);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        for Curve { model, totals, .. } in &mut self.curves {
            totals.pop();
            model.unlearn(symbol);
        }
        self.learned.pop();
    }

    /// How many symbols have been read.
    pub fn length(&self) -> usize {
        self.learned.len()
    }

    /// Evenly spaced on a logarithmic axis. In a long text they skip the start, which is all noise.
    pub fn series(&self) -> Vec<Series> {
        let last = self.length() as f64;
        let first = (last / 8.0).clamp(1.0, 20.0);
        let position = |point: u32| {
            (first * (last / first).powf(f64::from(point) / f64::from(POINTS))).round() as usize
        };
        let mut positions = Vec::from_iter(
            (0..=POINTS).map(position).filter(|it| (1..=self.length()).contains(it)),
        );
        positions.dedup();
        let series = |curve: &Curve| Series {
            name: curve.name.clone(),
            points: positions.iter().map(|&at| (at as f64, curve.lately(at))).collect(),
            ..Series::default()
        };
        self.curves.iter().map(series).collect()
    }
}
