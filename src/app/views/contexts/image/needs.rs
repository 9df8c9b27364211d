//! What the picture of an image needs.

use std::rc::Rc;

use by_address::ByAddress;

use super::pixel_map::PixelMap;
use super::tile::{Region, Tile};
use crate::app::runtime::image::altered::PageImage;
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::files::WholeText;
use crate::app::views::contexts::descriptor::PIXEL;
use crate::compression::image::laplace::laplace_bits;
use crate::compression::method::registry::images::{JBIG, Z_CODER};
use crate::compression::method::{Spec, Trace};
use crate::compression::pause::announce;
use crate::measure::compressor::Compressor;
use crate::measure::trial::Trial;

#[derive(Debug)]
pub struct ImageData {
    pub image: Option<Published<PageImage>>,
    /// The inner `None` is for a code with no rows.
    pub picture: Option<Option<ImageAtCursor>>,
    pub snapshot: Option<Snapshot>,
    /// The encoder's.
    pub sent: Option<Published<Trace>>,
    pub sizes: Option<ImageSizes>,
    /// That of the open file, without its extension.
    pub name: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ImageAtCursor {
    pub map: Published<PixelMap>,
    pub whole: Published<Tile>,
    pub detail: Option<Published<Tile>>,
    /// The pixel that is explained, and the last that has been coded.
    pub focus: Option<[usize; 2]>,
    pub last: Option<[usize; 2]>,
    pub is_decoding: bool,
}

#[derive(Debug)]
pub struct ImageSizes {
    /// gzip, JBIG and the Z-coder.
    pub trials: [Trial; 3],
    pub measured: Published<Measured>,
    pub laplace_bits: f64,
}

pub fn data(needs: &mut Needs) -> ImageData {
    let (image, snapshot) = (needs.image(), needs.snapshot().filter(|it| it.trace().is_settled()));
    let picture = snapshot.as_ref().and_then(|snapshot| picture(needs, snapshot));
    let is_measured = picture.is_some() && needs.state.figure.is_none();
    let sizes = image.as_ref().filter(|_| is_measured).and_then(|image| sizes(needs, image));
    let name = needs
        .state
        .document()
        .map_or("image", |it| it.name.rsplit_once('.').map_or(&it.name, |it| it.0));
    ImageData {
        image,
        picture,
        snapshot,
        sent: needs.settled(needs.state.leading_spec()),
        sizes,
        name: name.into(),
    }
}

fn picture(needs: &mut Needs, snapshot: &Snapshot) -> Option<Option<ImageAtCursor>> {
    let mapped = async |trace| PixelMap::of(trace).await.map(|map| ByAddress(Rc::new(map)));
    let Some(map) = Option::clone(&*needs.compute(snapshot.trace().clone(), mapped)?) else {
        return Some(None);
    };
    let row = (snapshot.steps.saturating_sub(snapshot.trace().body_start()))
        .min(map.rows())
        .checked_sub(1);
    let picked = (needs.state.setting(PIXEL) as usize).min(map.width).checked_sub(1);
    let last = row.map(|y| [picked.unwrap_or(map.width - 1), y]);
    let costliest = |y: usize| [map.costliest[y].0, y];
    let focus = match row {
        _ if picked.is_some() => last,
        Some(y) if y + 1 == map.height => (0..=y)
            .min_by(|&a, &b| map.costliest[a].1.total_cmp(&map.costliest[b].1))
            .map(costliest),
        row => row.map(costliest),
    };
    let whole = needs.compute((map.clone(), Region::whole(&map)), Tile::of)?;
    // A closure is a job of another type, so the detail never takes the place of the whole.
    let detail = match Region::around(&map, focus.unwrap_or_default()) {
        Some(region) => {
            Some(needs.compute((map.clone(), region), async |input| Tile::of(input).await)?)
        }
        None => None,
    };
    Some(Some(ImageAtCursor { map, whole, detail, focus, last, is_decoding: snapshot.is_decoding }))
}

fn sizes(needs: &mut Needs, image: &Published<PageImage>) -> Option<ImageSizes> {
    let [jbig, z_coder] =
        [&JBIG, &Z_CODER].map(|method| Compressor::Method(image.suit(&Spec::of(method))));
    let trials = [Compressor::Gzip, jbig, z_coder].each_ref().map(Trial::timed);
    let measured = Measured::of(needs, WholeText::Typed(image.text.clone()), trials.to_vec());
    let count = async |image: Published<PageImage>| {
        announce("Counting", image.text.len() / 8).await;
        laplace_bits(&image.raster).await
    };
    Some(ImageSizes {
        laplace_bits: **needs.compute(image.clone(), count)?,
        trials,
        measured: measured?,
    })
}
