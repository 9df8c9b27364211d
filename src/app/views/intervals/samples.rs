//! A decoder fed random bits writes text with just the probabilities of its model.

use crate::app::rng::Rng;
use crate::compression::bits::Bits;
use crate::compression::method::{Decoding, Spec, Status, Trace};

pub const COUNT: usize = 12;
const RANDOM_BITS: usize = 128;
const MOST_SYMBOLS: usize = 400;

#[derive(Clone)]
pub struct ModelSample {
    pub text: String,
    /// The whole code: any tables, then the random bits that were used.
    pub code: Bits,
}

pub struct Samples {
    recipe: (Spec, Bits, u64),
    rng: Rng,
    decoding: Option<Decoding>,
    pub found: Vec<ModelSample>,
}

impl Samples {
    /// Keeps `kept` if it is of the same model, which the trace's tables are a part of, and seed.
    pub fn renew<'a>(kept: &'a mut Option<Self>, trace: &Trace, seed: u64) -> &'a mut Self {
        let recipe = (trace.spec.clone(), trace.tables(), seed);
        kept.take_if(|samples| samples.recipe != recipe);
        kept.get_or_insert_with(|| Self {
            recipe,
            rng: Rng::new(seed),
            decoding: None,
            found: Vec::new(),
        })
    }

    /// Does a slice of the work. True when there is no more.
    pub fn work(&mut self) -> bool {
        if self.found.len() == COUNT {
            return true;
        }
        let decoding = self.decoding.get_or_insert_with(|| {
            let (spec, mut code, _) = self.recipe.clone();
            (0..RANDOM_BITS / 64).for_each(|_| code.push_field(self.rng.roll(), 64));
            let mut decoding = Decoding::new(spec);
            decoding.set_code(code, None, MOST_SYMBOLS);
            decoding
        });
        if decoding.work(64) {
            let trace = decoding.trace.borrow();
            let mut code = trace.bits.clone();
            code.truncate(trace.steps.last().map_or(0, |step| step.bits.end));
            let ending = if trace.status == Status::Done { "□" } else { "…" };
            self.found.push(ModelSample { text: trace.reading.show(0..usize::MAX) + ending, code });
            drop(trace);
            self.decoding = None;
        }
        false
    }
}
