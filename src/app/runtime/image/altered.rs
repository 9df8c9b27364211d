//! An image after its threshold, the user's drawing and the noise: what the encoder gets.

use super::original::{OriginalImage, Pixels};
use super::strokes::draw;
use crate::app::format::greys::Greys;
use crate::app::runtime::jobs::Published;
use crate::app::state::CodeFile;
use crate::compression::image::raster::Raster;
use crate::compression::method::Spec;
use crate::compression::method::registry::images::{IMAGE_WIDTH, JBIG};
use crate::compression::pause::{announce, worked};
use crate::compression::rng::Rng;
use crate::compression::text::Text;

/// A little past half, so that the thin strokes of letters stay whole.
const TYPE_THRESHOLD: u32 = 150;

#[derive(Debug)]
pub struct PageImage {
    pub raster: Raster,
    /// Its bytes again.
    pub text: Text,
    /// The JBIG file that holds just this image.
    pub code: Option<Published<CodeFile>>,
    pub has_threshold: bool,
    pub problem: Option<String>,
}

impl PageImage {
    pub fn code_for(&self, spec: &Spec) -> Option<Published<CodeFile>> {
        self.code.clone().filter(|_| *spec.method() == JBIG)
    }

    /// With this image's width.
    pub fn suit(&self, spec: &Spec) -> Spec {
        spec.clone().having(IMAGE_WIDTH, self.raster.width as u32)
    }
}

#[derive(Clone, PartialEq)]
pub struct Alterations {
    pub original: Published<OriginalImage>,
    pub threshold: u32,
    pub strokes: String,
    /// In percent.
    pub noise: f64,
}

impl Alterations {
    pub async fn apply(self) -> PageImage {
        let Self { original, threshold, strokes, noise } = self;
        let mut raster = match &original.pixels {
            Pixels::Bilevel(raster) => raster.clone(),
            Pixels::Type(greys) => darker_than(TYPE_THRESHOLD, greys).await,
            Pixels::Shaded(greys) => darker_than(threshold, greys).await,
        };
        let is_drawn = draw(&strokes, &mut raster).await;
        if noise > 0.0 {
            add_noise(noise, &mut raster).await;
        }
        let misdrawn = || {
            (!is_drawn)
                .then(|| "Some points of “strokes” are not like 3.4, so they are left out.".into())
        };
        PageImage {
            text: raster.bytes[..].into(),
            raster,
            code: original.code.clone().filter(|_| strokes.is_empty() && noise == 0.0),
            has_threshold: matches!(original.pixels, Pixels::Shaded(_)),
            problem: original.problem.clone().or_else(misdrawn),
        }
    }
}

async fn darker_than(threshold: u32, greys: &Greys) -> Raster {
    announce("Reading the image", greys.levels.len() / 64).await;
    let mut bytes = Vec::new();
    for row in greys.levels.chunks(greys.width) {
        let bit =
            |(&level, place): (&u8, u8)| u8::from(u32::from(level) < threshold) << (7 - place);
        bytes.extend(row.chunks(8).map(|eight| eight.iter().zip(0..).map(bit).sum::<u8>()));
        worked(row.len() / 8).await;
    }
    Raster { width: greys.width, height: greys.height, bytes }
}

/// Each pixel has a fixed roll, so more noise only adds to the pixels that less noise flipped.
async fn add_noise(percent: f64, raster: &mut Raster) {
    announce("Adding noise", raster.bytes.len() / 8).await;
    let below = (percent / 100.0 * u64::MAX as f64) as u64;
    for y in 0..raster.height {
        let mut rng = Rng::new(Rng::new(y as u64).roll());
        for x in (0..raster.width).filter(|_| rng.roll() < below) {
            raster.set(x, y, !raster.is_black(x, y));
        }
        worked(raster.width / 8).await;
    }
}
