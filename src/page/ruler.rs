//! The binary intervals, on the same axis as the model's. Each column halves the one before.
//!
//! A cell that holds all of the current interval is a settled bit. Where the interval lies across
//! the line between two cells, that bit is still unknown.

use std::rc::Rc;

use super::Look;
use super::stage::Size;
use crate::bits::Bits;
use crate::codec::{Event, Window};
use crate::coder::arithmetic::encode_symbol;
use crate::coder::interval::WHOLE;
use crate::model::uniform::Uniform;
use crate::model::{Prediction, Walk};
use crate::text::{Symbol, common_prefix};
use crate::zoom::{Camera, Extent, Limits, Tree, lay_out};

/// The leftmost column shows cells 2^this times the view's height.
const COLUMNS_LARGER_THAN_VIEW: f64 = 3.0;
const COLUMNS: f64 = 9.0;

/// Bits further back than this are far off the ruler's left edge.
const RECENT_BITS: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Open,
    /// It holds the whole interval.
    Settled,
    /// It holds the finished code, or the bits that the decoder has read.
    OnTheWay,
    /// It is that string of bits itself.
    Code,
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub left: f64,
    pub width: f64,
    pub extent: Extent,
    pub bit: bool,
    pub role: Role,
}

pub fn width(is_large: bool) -> f64 {
    COLUMNS * if is_large { 22.0 } else { 11.0 }
}

struct BinaryTree {
    path: Vec<Symbol>,
    halves: Rc<Prediction>,
}

impl Tree for BinaryTree {
    fn path(&self) -> &[Symbol] {
        &self.path
    }

    fn push(&mut self, symbol: Symbol) {
        self.path.push(symbol);
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.path.pop()
    }

    fn children(&mut self) -> Rc<Prediction> {
        self.halves.clone()
    }
}

/// The coder after the camera's string, and the last few bits that it has sent.
fn coder_at(look: &Look, path: &[Symbol]) -> Option<(Window, Bits)> {
    let trace = look.trace();
    let known = common_prefix(path, trace.symbols()).min(trace.body().len().saturating_sub(1));
    let mut window = match trace.body().get(known).map(|step| step.event) {
        Some(Event::Predicted { before, .. }) => before,
        _ => Window::START,
    };
    let sent = (window.doublings - window.pending) as usize;
    let recent =
        (sent.saturating_sub(RECENT_BITS)..sent).map(|it| trace.bits.get(trace.table_bits() + it));
    let mut bits = recent.collect::<Option<Bits>>()?;
    let (mut probe, mut walk) = (trace.probe_at(known)?, Walk::default());
    for &symbol in &path[known..] {
        encode_symbol(symbol, probe.model(), &mut walk, &mut window, &mut bits).ok()?;
        probe.push(symbol);
    }
    Some((window, bits))
}

/// The cells in view, between `left` and the right edge.
pub fn cells(look: &Look, camera: &Camera, left: f64, size: Size) -> Vec<Cell> {
    let Some((window, sent)) = coder_at(look, &camera.path) else { return Vec::new() };
    // The coder's window, placed by the interval inside it. Its lower half is 0 and then the pending 1s.
    let scale = camera.anchor.height() / (window.high - window.low) as f64;
    let top = camera.anchor.top - window.low as f64 * scale;
    let mut path =
        Vec::from_iter((0..sent.len()).map(|it| Symbol::from(sent.get(it) == Some(true))));
    path.push(0);
    path.extend((0..window.pending.min(RECENT_BITS as u32)).map(|_| 1));
    let half = Camera { path, anchor: Extent { top, bottom: top + (WHOLE / 2) as f64 * scale } };

    let least_height = (COLUMNS_LARGER_THAN_VIEW - COLUMNS).exp2();
    let limits = Limits {
        least_height,
        least_split_height: least_height,
        least_ancestors: 6,
        most_descent: 40,
        most_splits: 200,
    };
    let mut tree =
        BinaryTree { path: Vec::new(), halves: Rc::new(Prediction::of(&Uniform { outcomes: 2 })) };
    let placed = lay_out(&half, limits, &mut tree);

    let trace = look.trace();
    let follows_text =
        common_prefix(&camera.path, trace.symbols()) >= look.symbols().min(camera.path.len());
    let code_end = (follows_text && (look.is_decoding || look.is_finished())).then(|| look.bits());
    // How many bits of the code come before the first one of `half.path`.
    let skipped = trace.table_bits() + window.doublings as usize + 1 - half.path.len();
    let width = (size.width - left) / COLUMNS;
    let mut cells: Vec<Cell> = Vec::with_capacity(placed.len());
    for one in &placed {
        let (bit, through) = (one.slice.symbol == Some(1), skipped + one.depth);
        let parent_leads_there = one.parent.is_none_or(|parent| cells[parent].role != Role::Open);
        let leads_there = parent_leads_there && trace.bits.get(through - 1) == Some(bit);
        let role = match code_end {
            Some(end) if leads_there && through == end => Role::Code,
            _ if one.on_path && one.depth <= sent.len() => Role::Settled,
            Some(end) if leads_there && through < end => Role::OnTheWay,
            _ => Role::Open,
        };
        let column = COLUMNS_LARGER_THAN_VIEW - one.extent.height().log2();
        cells.push(Cell { left: left + column * width, width, extent: one.extent, bit, role });
    }
    cells.retain(|cell| cell.left + width > left && cell.extent.clipped().height() > 0.0);
    cells
}
