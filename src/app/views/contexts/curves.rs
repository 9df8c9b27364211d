//! How fast each order learns: what the text costs under Markov models of orders 0 to 5, and under PPM.
//!
//! Only running totals are kept, which is far less than seven traces. An edit is unlearned, so
//! typing at the end costs the same however long the text is.

use crate::app::runtime::Job;
use crate::app::runtime::follow::{Change, follow};
use crate::app::widgets::axes::Series;
use crate::compression::chunked::Chunked;
use crate::compression::error::Result;
use crate::compression::method::Spec;
use crate::compression::method::build::blank_model;
use crate::compression::method::common::ORDER;
use crate::compression::method::registry::arithmetic::{MARKOV, PPM};
use crate::compression::model::{Model, Walk};
use crate::compression::pause::SYMBOL;
use crate::compression::text::{Alphabet, Symbol};

/// No more is read than this. Random text then takes about 500 MB, and prose about 150 MB.
pub const MOST_SYMBOLS: usize = 1_000_000;

const LONGEST_ORDER: u32 = 5;
const POINTS: u32 = 60;

#[derive(Clone, Debug)]
pub struct Curve {
    pub name: String,
    /// The bits for each prefix of the text.
    totals: Chunked<f64>,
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

#[derive(Clone, Debug)]
pub struct Curves {
    /// PPM first.
    pub curves: Vec<Curve>,
}

/// The job that draws them.
#[derive(Clone, PartialEq)]
pub struct Learn {
    pub alphabet: Alphabet,
    pub text: Chunked<Symbol>,
}

/// A model for each curve, and what they have read.
pub struct Learners {
    alphabet: Alphabet,
    models: Vec<Box<dyn Model>>,
    curves: Curves,
    learned: Chunked<Symbol>,
}

impl Job for Learn {
    type Output = Result<Curves>;
    type Cache = Option<Learners>;

    async fn run(self, cache: &mut Self::Cache, _: &dyn Fn(Self::Output)) -> Self::Output {
        cache.take_if(|learners| learners.alphabet != self.alphabet);
        let learners = match cache {
            Some(learners) => learners,
            None => cache.insert(Learners::new(self.alphabet).await?),
        };
        learners.follow(self.text.prefix(MOST_SYMBOLS)).await;
        Ok(learners.curves.clone())
    }
}

impl Learners {
    /// With their default options, knowing nothing.
    async fn new(alphabet: Alphabet) -> Result<Self> {
        let orders = (0..=LONGEST_ORDER).map(|order| (format!("order {order}"), &MARKOV, order));
        let (mut models, mut curves) = (Vec::new(), Vec::new());
        for (name, method, order) in [("PPM".into(), &PPM, LONGEST_ORDER)].into_iter().chain(orders)
        {
            let mut model =
                blank_model(&Spec::of(method).having(ORDER, order), alphabet.clone()).await?;
            model.expect_edits();
            models.push(model);
            curves.push(Curve { name, totals: Chunked::from_iter([0.0]) });
        }
        Ok(Self { alphabet, models, curves: Curves { curves }, learned: Chunked::default() })
    }

    async fn follow(&mut self, text: Chunked<Symbol>) {
        let mut walk = Walk::default();
        let learn = |change: Change<Symbol>| {
            for (model, Curve { totals, .. }) in self.models.iter_mut().zip(&mut self.curves.curves)
            {
                match change {
                    Change::Pop(&symbol) => {
                        model.unlearn(symbol);
                        totals.pop();
                    }
                    Change::Push(&symbol) => {
                        let chance = walk.to(symbol, &**model, |_| {});
                        totals.push(
                            totals[totals.len() - 1] + chance.map_or(f64::INFINITY, |it| it.bits()),
                        );
                        model.learn(symbol);
                    }
                }
            }
            2 * SYMBOL
        };
        follow(&mut self.learned, text, "Learning", learn).await;
    }
}

impl Curves {
    /// How many symbols have been read.
    pub fn length(&self) -> usize {
        self.curves[0].totals.len() - 1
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
