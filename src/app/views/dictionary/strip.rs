//! The text as a row of cells, with the window over it and an arc from each match to its source.
//!
//! Places count symbols from the start of the text, so those of a pre-filled history are negative.
//! A source that is too far back to fit is shown all the same, on the other side of a gap.

use std::ops::Range;

use super::window::sliding_of;
use crate::app::format::cells::label;
use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::widgets::dictionary::entries::Entries;
use crate::app::widgets::dictionary::notation::notation_of;
use crate::compression::codec::{Step, Token};
use crate::compression::dictionary::typed::Notation;
use crate::compression::method::{TokenKind, Trace};
use crate::compression::text::{Symbol, visible};

/// How many cells the gap takes.
pub const GAP: usize = 2;

const DEFLATE_WINDOW: usize = 32_768;
const DEFLATE_LOOKAHEAD: usize = 258;

type Places = Range<isize>;

/// Cells, counted from the left.
pub type Cells = Range<usize>;

#[derive(Debug)]
pub struct Glyph {
    pub cells: Cells,
    pub text: String,
    /// Its bytes in the text, unless it is of the history.
    pub span: Option<Range<usize>>,
    pub is_ahead: bool,
}

#[derive(Debug, PartialEq)]
pub struct Arc {
    pub source: Cells,
    pub copy: Cells,
}

#[derive(Debug, Default)]
pub struct Strip {
    pub glyphs: Vec<Glyph>,
    /// The first cell of the gap.
    pub gap: Option<usize>,
    /// For the window methods. The decoder has no lookahead.
    pub history: Cells,
    pub lookahead: Cells,
    pub token: Cells,
    pub arc: Option<Arc>,
    /// What the arc stands for.
    pub caption: String,
    /// Those of the earlier tokens in sight.
    pub earlier_arcs: Vec<Arc>,
    /// The cells at which earlier tokens begin.
    pub cuts: Vec<usize>,
    /// The numbers that the tokens in sight were sent as, unless they are only a symbol.
    /// Each has the place of its first symbol.
    pub sent: Vec<(usize, Cells, String)>,
}

/// The places in sight: some far back, if need be, and those around the cursor.
struct VisibleRange {
    far: Places,
    near: Places,
}

impl VisibleRange {
    fn new(all: Places, token: &Places, source: Option<&Places>, capacity: isize) -> Self {
        let ahead = (token.len() as isize).clamp(capacity * 2 / 5, capacity / 2);
        let end = (token.start + ahead).max(all.start + capacity).min(all.end);
        let near = (end - capacity).max(all.start)..end;
        match source.filter(|source| source.start < near.start) {
            None => Self { far: near.start..near.start, near },
            Some(source) => {
                let far =
                    source.start..source.start + (source.len() as isize + 1).min(capacity / 4);
                Self { near: near.start + (far.len() + GAP) as isize..end, far }
            }
        }
    }

    /// The edge of a cell. What is out of sight is at the nearest edge that is not.
    fn edge(&self, place: isize) -> usize {
        let along =
            |places: &Places| (place.clamp(places.start, places.end) - places.start) as usize;
        match () {
            () if self.far.is_empty() => along(&self.near),
            () if place >= self.near.start => self.far.len() + GAP + along(&self.near),
            () => along(&self.far) + if place > self.far.end { GAP / 2 } else { 0 },
        }
    }

    fn cells(&self, places: &Places) -> Cells {
        self.edge(places.start)..self.edge(places.end)
    }
}

/// The places that a step copies from, and those that it copies to.
fn copy_of(step: &Step, trace: &Trace, entries: Option<&Entries>) -> Option<(Places, Places)> {
    let at = step.symbols.start as isize;
    let (from, length) = match step.dictionary_token()? {
        Token::Triple { offset, length, .. } | Token::Match { offset, length, .. } => {
            (at - offset as isize, length as isize)
        }
        _ => {
            let entries = entries?;
            let source = entries.get(trace, entries.index_of(entries.used?)?)?.symbols;
            (source.start as isize, source.len().min(step.symbols.len()) as isize)
        }
    };
    (length > 0).then_some((from..from + length, at..at + length))
}

impl Strip {
    pub fn at(snapshot: &Snapshot, capacity: usize) -> Self {
        let (trace, step) = (snapshot.trace(), snapshot.step());
        let token = step
            .as_ref()
            .map_or(0..0, |step| step.symbols.start as isize..step.symbols.end as isize);
        let (window, lookahead, history) = match sliding_of(trace) {
            Some(sliding) => (sliding.window, sliding.lookahead, sliding.history),
            None if trace.spec.method().tokens() == Some(TokenKind::Deflate) => {
                (DEFLATE_WINDOW, DEFLATE_LOOKAHEAD, vec![])
            }
            None => (0, 0, vec![]),
        };
        let entries = (window == 0).then(|| Entries::at(snapshot));
        let copy = step.as_ref().and_then(|step| copy_of(step, trace, entries.as_ref()));
        let notation = notation_of(trace);
        let caption = match (&copy, entries.as_ref().and_then(|it| it.used)) {
            (None, _) => String::new(),
            (Some(_), Some(code)) => format!("phrase {code} came from here"),
            (Some((source, copy)), None) if notation.origin.is_some() => {
                let position = history.len().saturating_add_signed(source.start);
                format!("copy {} from position {}", copy.len(), grouped(position))
            }
            (Some((source, copy)), None) => format!(
                "go back {}, copy {}",
                grouped(copy.start.abs_diff(source.start)),
                copy.len()
            ),
        };
        let (at, first) = (token.start, -(history.len() as isize));
        let all = first..trace.symbols().len() as isize;
        let sight = VisibleRange::new(
            all,
            &token,
            copy.as_ref().map(|it| &it.0),
            capacity.max(12) as isize,
        );
        let arc = |(source, copy): (Places, Places)| Arc {
            source: sight.cells(&source),
            copy: sight.cells(&copy),
        };

        let earlier = trace.steps.range(0..snapshot.steps.saturating_sub(1)).rev().take(capacity);
        let earlier = earlier.take_while(|step| step.symbols.start as isize >= sight.near.start);
        let copies = earlier.clone().filter_map(|step| copy_of(step, trace, None));
        let sent = earlier.clone().chain(&step).filter_map(|step| {
            let cells = sight.cells(&(step.symbols.start as isize..step.symbols.end as isize));
            Some((step.symbols.start, cells, numbers(step, notation)?))
        });
        let sent = Vec::from_iter(sent);
        let known = if snapshot.is_decoding { token.end } else { isize::MAX };
        let mut glyphs = Vec::new();
        for places in [&sight.far, &sight.near] {
            let places = places.start..places.end.min(known);
            let symbol = |place: isize| match usize::try_from(place) {
                Ok(index) => trace.symbols()[index],
                Err(_) => history[(place - first) as usize],
            };
            let mut place = places.start;
            for (length, text) in characters(trace, &Vec::from_iter(places.map(symbol))) {
                let span =
                    usize::try_from(place).ok().map(|it| trace.reading.span(it..it + length));
                let cells = sight.cells(&(place..place + length as isize));
                glyphs.push(Glyph { cells, text, span, is_ahead: place >= token.end });
                place += length as isize;
            }
        }
        // Otherwise the token's box would seem to hold all of it.
        if let Some(last) = glyphs.last_mut().filter(|_| token.end > sight.near.end) {
            last.text = "⋯".into();
        }
        Self {
            glyphs,
            gap: (!sight.far.is_empty()).then_some(sight.far.len()),
            history: sight.cells(&(at - window as isize..at)),
            lookahead: sight
                .cells(&(at..at + if snapshot.is_decoding { 0 } else { lookahead as isize })),
            token: sight.cells(&token),
            arc: copy.map(arc),
            caption,
            sent,
            earlier_arcs: copies.filter(|it| it.0.start >= sight.near.start).map(arc).collect(),
            cuts: earlier.map(|step| sight.edge(step.symbols.start as isize)).collect(),
        }
    }
}

fn numbers(step: &Step, notation: Notation) -> Option<String> {
    match step.dictionary_token()? {
        Token::Triple { offset, length: length @ 1.., .. }
        | Token::Match { offset, length, .. } => {
            let source = notation.position(offset, step.symbols.start).unwrap_or(offset as usize);
            Some(format!("{source},{length}"))
        }
        Token::Pair { pointer, fields, .. } if notation.has_binary_pointers => {
            let width = fields.sizes[0] as usize;
            (width > 0).then(|| format!("{pointer:0width$b}"))
        }
        Token::Pair { pointer: number, .. } | Token::Code { code: number, .. } => {
            Some(number.to_string())
        }
        _ => None,
    }
}

/// Symbols as they are drawn, with how many each stands for: the bytes of a character stay together.
fn characters(trace: &Trace, symbols: &[Symbol]) -> Vec<(usize, String)> {
    let alphabet = trace.alphabet();
    let single = |symbol: Symbol| (1, label(alphabet, &[symbol]));
    if !alphabet.is_bytes() {
        return symbols.iter().copied().map(single).collect();
    }
    let mut found = Vec::new();
    for chunk in alphabet.write(symbols).utf8_chunks() {
        found.extend(chunk.valid().chars().map(|it| (it.len_utf8(), visible(it).into())));
        found.extend(chunk.invalid().iter().map(|&byte| single(byte.into())));
    }
    found
}
