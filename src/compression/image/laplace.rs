//! What JBIG's contexts are worth with counts in place of its states.

use super::raster::{Raster, stride};
use super::template::{CONTEXTS, Neighbourhood, three_rows};
use crate::pause::worked;

/// log₂ 1/P of the image, when each context gives a colour (its count + 1) / (both counts + 2).
pub async fn laplace_bits(raster: &Raster) -> f64 {
    let (mut counts, stride) = (vec![[0_u32; 2]; CONTEXTS], stride(raster.width));
    for y in 0..raster.height {
        let mut near = Neighbourhood::default();
        for index in 0..stride {
            near.advance(three_rows(&raster.bytes, stride, y), index);
            for place in 0..(raster.width - 8 * index).min(8) {
                counts[near.context(place, false)][usize::from(near.is_black(place))] += 1;
            }
        }
        worked(stride).await;
    }
    // In any order, the product is white! black! / (white + black + 1)!.
    let bits = |&[white, black]: &[u32; 2]| {
        let (few, many) = (white.min(black), f64::from(white.max(black)));
        let choices: f64 = (1..=few).map(|it| (1.0 + many / f64::from(it)).log2()).sum();
        choices + f64::from(white + black + 1).log2()
    };
    counts.iter().map(bits).sum()
}
