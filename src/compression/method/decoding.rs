//! A decoder that records its steps, and keeps all it found before any damage in the code.

use super::build::{build_decoder, read_setup};
use super::{Spec, Status, Trace};
use crate::bits::Bits;
use crate::codec::Step;
use crate::pause::{SYMBOL, announce, report, worked};
use crate::text::Reading;

/// A few bits can stand for millions of symbols, so it stops after `limit`. While the work takes
/// long, `publish` gets the trace so far now and then.
pub async fn decode_traced(
    spec: &Spec,
    code: &Bits,
    length: Option<usize>,
    limit: usize,
    publish: &dyn Fn(Trace),
) -> Trace {
    let (mut trace, effort) = (Trace::new(spec.clone()), spec.model_method().effort());
    trace.bits.update(code, 0);
    let outcome = async {
        announce(DECODING, code.len() / 4 * effort).await;
        let mut setup = read_setup(spec, code)?;
        trace.reading = Reading::new(setup.alphabet.clone());
        let mut decoder = build_decoder(spec, &mut setup).await?;
        let mut input = setup.input;
        trace.start_steps(input.position);

        let (mut text, mut next_copy) = (Vec::new(), trace.next_copy());
        while text.len() < limit {
            if let Some(preparation) = decoder.prepare(input.clone(), length) {
                preparation.await?;
            }
            let (start, first_bit) = (text.len(), input.position);
            let Some(event) = decoder.checked_step(&mut input, &mut text, length)? else {
                return Ok(());
            };
            trace.reading.extend(&text[start..]);
            trace.record(Step {
                symbols: start..text.len(),
                bits: first_bit..input.position,
                event,
            });
            if text.len() >= next_copy {
                publish(trace.clone());
                next_copy = trace.next_copy();
            }
            report(DECODING, input.position / 4 * effort, code.len() / 4 * effort);
            worked(SYMBOL + text.len() - start).await;
        }
        Err(input.error(format!("the page stops decoding at {} symbols", text.len())))
    };
    let status = outcome.await.map_or_else(Status::Failed, |()| Status::Done);
    Trace { status, ..trace }
}

const DECODING: &str = "Decoding";
