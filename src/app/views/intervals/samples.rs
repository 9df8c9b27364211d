//! A decoder fed random bits writes text with just the probabilities of its model.

use crate::app::runtime::Job;
use crate::compression::bits::Bits;
use crate::compression::method::{Spec, Status, decode_traced};
use crate::compression::pause::{SLICE, announce, report, worked};
use crate::compression::rng::Rng;

pub const COUNT: usize = 12;
const RANDOM_BITS: usize = 128;
const MOST_SYMBOLS: usize = 400;

#[derive(Clone, Debug)]
pub struct ModelSample {
    pub text: String,
    /// The whole code: any tables, then the random bits that were used.
    pub code: Bits,
}

/// The job that draws them. The tables are a part of the model.
#[derive(Clone, PartialEq)]
pub struct DrawSamples(pub Spec, pub Bits, pub u32);

impl Job for DrawSamples {
    type Output = Vec<ModelSample>;
    type Cache = ();

    async fn run(self, (): &mut (), publish: &dyn Fn(Self::Output)) -> Self::Output {
        samples(self, publish).await
    }
}

/// A slow model's are published one by one.
async fn samples(
    DrawSamples(spec, tables, seed): DrawSamples,
    publish: &dyn Fn(Vec<ModelSample>),
) -> Vec<ModelSample> {
    let (mut rng, mut found) = (Rng::new(seed.into()), Vec::new());
    announce("Sampling", COUNT * MOST_SYMBOLS).await;
    for done in 0..COUNT {
        let mut code = tables.clone();
        (0..RANDOM_BITS / 64).for_each(|_| code.push_field(rng.roll(), 64));
        let trace = decode_traced(&spec, &code, None, MOST_SYMBOLS, &|_| {}).await;
        code.truncate(trace.steps.last().map_or(0, |step| step.bits.end));
        let ending = if trace.status == Status::Done { "□" } else { "…" };
        found.push(ModelSample { text: trace.reading.show(0..usize::MAX) + ending, code });
        if spec.method().is_remote() {
            publish(found.clone());
        }
        report("Sampling", done * MOST_SYMBOLS, COUNT * MOST_SYMBOLS);
        worked(SLICE).await;
    }
    found
}
