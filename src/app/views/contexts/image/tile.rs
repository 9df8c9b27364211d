//! A part of an image as it is drawn: ink on paper, glowing where the pixels were costly.

use super::pixel_map::{PixelMap, PixelOutcome};
use crate::app::runtime::Published;
use crate::compression::image::binary_coder::BinaryCoder;
use crate::compression::pause::worked;

/// In cells: the longest side of a whole image, and the size of a detail.
const LONGEST_SIDE: usize = 720;
const DETAIL: [usize; 2] = [240, 160];

/// An image is on white paper in either theme. Each pair is white and black, as red, green and blue.
type Inks = [[u8; 3]; 2];
const PLAIN: Inks = [[255, 255, 255], [27, 30, 36]];
const COSTLY: Inks = [[255, 150, 20], [214, 36, 16]];
const FADED: Inks = [[255, 255, 255], [150, 156, 168]];
const ADAPTED: Inks = [[110, 180, 255], [16, 62, 200]];
const UNCODED: Inks = [[232, 233, 236], [176, 180, 188]];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    /// In pixels.
    pub corner: [usize; 2],
    pub size: [usize; 2],
    /// A cell stands for a square of so many pixels a side.
    pub scale: usize,
}

impl Region {
    pub fn whole(map: &PixelMap) -> Self {
        Self {
            corner: [0, 0],
            size: [map.width, map.height],
            scale: map.width.max(map.height).div_ceil(LONGEST_SIDE),
        }
    }

    /// The pixels near one, if the whole image is too large to show them. It moves only now and then.
    pub fn around(map: &PixelMap, pixel: [usize; 2]) -> Option<Self> {
        let whole = [map.width, map.height];
        let size = [0, 1].map(|axis| DETAIL[axis].min(whole[axis]));
        let start = |axis: usize| {
            let third = size[axis].div_ceil(3);
            (pixel[axis] / third * third).saturating_sub(third).min(whole[axis] - size[axis])
        };
        (map.width > 3 * DETAIL[0] || map.height > 2 * DETAIL[1]).then(|| Self {
            corner: [start(0), start(1)],
            size,
            scale: 1,
        })
    }

    pub fn cells(self) -> [usize; 2] {
        self.size.map(|it| it.div_ceil(self.scale))
    }
}

#[derive(Debug)]
pub struct Tile {
    pub region: Region,
    coder: BinaryCoder,
    /// For each cell, of 255: how much of it is black, and how much it glows.
    cells: Vec<[u8; 2]>,
}

/// JBIG's pixels glow by 1 − p, which is a half at one bit. The Z-coder's glow where a state moved.
fn glow(outcome: PixelOutcome, coder: BinaryCoder) -> f32 {
    match coder {
        BinaryCoder::Qm => 1.0 - outcome.probability,
        BinaryCoder::Z => f32::from(outcome.doublings > 0),
    }
}

impl Tile {
    pub async fn of((map, region): (Published<PixelMap>, Region)) -> Self {
        let (Region { corner: [left, top], size: [width, height], scale }, mut cells) =
            (region, Vec::new());
        let bottom = map.rows().min(top + height);
        for band in (top..bottom).step_by(scale) {
            let mut sums = vec![[0.0_f32; 3]; region.cells()[0]];
            for y in band..bottom.min(band + scale) {
                for (sum, records) in
                    sums.iter_mut().zip(map.records[y * map.width + left..][..width].chunks(scale))
                {
                    for &record in records {
                        let glow = glow(PixelOutcome::of(record, map.coder), map.coder);
                        *sum = [sum[0] + f32::from(record.is_black), sum[1] + glow, sum[2] + 1.0];
                    }
                }
                worked(width / 4).await;
            }
            // An edge crosses only one line of a cell's pixels.
            let shares = |[black, glow, count]: [f32; 3]| {
                [black / count, glow / count.sqrt()].map(|it| (255.0 * it) as u8)
            };
            cells.extend(sums.into_iter().map(shares));
        }
        Self { region, coder: map.coder, cells }
    }

    /// Red, green, blue and opacity for each cell, when `last` is the last pixel coded. A decoder knows no others.
    pub fn colours(&self, last: Option<[usize; 2]>, is_decoding: bool) -> Vec<u8> {
        let (Region { corner: [left, top], scale, .. }, [across, down]) =
            (self.region, self.region.cells());
        let [cold, hot] =
            if self.coder == BinaryCoder::Qm { [PLAIN, COSTLY] } else { [FADED, ADAPTED] };
        let mixed = |from: [u8; 3], to: [u8; 3], share: u8| {
            [0, 1, 2].map(|it| {
                ((u32::from(from[it]) * u32::from(!share) + u32::from(to[it]) * u32::from(share))
                    / 255) as u8
            })
        };
        let mut colours = Vec::with_capacity(4 * across * down);
        for (row, column) in (0..down).flat_map(|row| (0..across).map(move |column| (row, column)))
        {
            let is_coded =
                last.is_some_and(|[x, y]| (top + row * scale, left + column * scale) <= (y, x));
            let inked = |[white, black]: Inks, ink| mixed(white, black, ink);
            let [red, green, blue] = match self.cells.get(row * across + column) {
                Some(&[ink, glow]) if is_coded => mixed(inked(cold, ink), inked(hot, ink), glow),
                Some(&[ink, _]) if !is_decoding => inked(UNCODED, ink),
                _ => UNCODED[0],
            };
            colours.extend([red, green, blue, u8::MAX]);
        }
        colours
    }
}
