//! The typical-set code: which blocks have a codeword, what longer blocks buy, and a text from the source.

use num_bigint::BigUint;

use crate::app::format::table::{Row, Table, class_if};
use crate::app::format::words::{decimal, grouped};
use crate::app::runtime::{Published, Snapshot};
use crate::app::widgets::axes::{Axis, Mark, Series};
use crate::app::widgets::step_table::trace_table;
use crate::compression::codec::Event;
use crate::compression::coder::typical_set::{BlockClass, codewords, failure_probability};
use crate::compression::information::binary_entropy;
use crate::compression::method::registry::block_codes::{
    BLOCK_BITS, BLOCK_LENGTH, CHANCE_OF_ONE, block_classes, typical_set,
};
use crate::compression::method::{Spec, Trace};
use crate::compression::pause::{announce, worked};

/// Longer blocks are too many to list one by one.
pub const LONGEST_DRAWN: u32 = 5;
const LONGEST_LISTED: u32 = 12;

#[derive(Debug)]
pub struct TypicalCode {
    pub spec: Spec,
    pub block: u32,
    pub bits: u32,
    pub classes: Vec<BlockClass>,
    /// δ.
    pub failure: f64,
    pub entropy: f64,
    /// Bits a symbol against δ: this code, and every code for blocks of three lengths.
    pub curves: Vec<Series>,
    /// Each block with its number of rarer symbols, if they are few.
    pub list: Vec<(String, usize)>,
}

impl TypicalCode {
    pub async fn of(spec: Spec) -> Self {
        let values = spec.values();
        let (block, bits, p) =
            (values.value(BLOCK_LENGTH), values.value(BLOCK_BITS), values.value(CHANCE_OF_ONE));
        let classes = block_classes(values, block);
        let failure = failure_probability(&classes, bits);
        let own = vec![(failure, f64::from(bits) / f64::from(block))];
        let mut curves = vec![Series { name: "this code".into(), points: own, mark: Mark::Dots }];
        // The chosen length takes the place of the nearest.
        let mut lengths = [10, 100, 1000];
        lengths[usize::from(block > 31) + usize::from(block > 316)] = block;
        for length in lengths {
            let (classes, mut points) = (block_classes(values, length), Vec::new());
            for bits in 0..=length + 1 {
                points.push((
                    failure_probability(&classes, bits),
                    f64::from(bits.min(length)) / f64::from(length),
                ));
                worked(classes.len() / 16).await;
            }
            curves.push(Series {
                name: format!("N = {}", grouped(length as usize)),
                points,
                mark: Mark::Line,
            });
        }
        let (code, listed) =
            (typical_set(values), if block <= LONGEST_LISTED { 1_u32 << block } else { 0 });
        let entry = |place: u32| {
            let digits = code.block_at(&BigUint::from(place))?.iter().map(u32::to_string).collect();
            Some((digits, classes.iter().rposition(|class| class.start <= f64::from(place))?))
        };
        let list = (0..listed).filter_map(entry).collect();
        let entropy = binary_entropy(p);
        Self { spec, block, bits, classes, failure, entropy, curves, list }
    }

    pub fn has_codeword(&self, place: usize) -> bool {
        (place as f64) < codewords(self.bits)
    }

    pub fn axes(&self) -> [Axis; 2] {
        let top = self.curves[0].points[0].1.max(1.0);
        let rules = vec![(self.entropy, format!("entropy {:.3}", self.entropy))];
        [
            Axis { range: Some((0.0, 1.0)), ..Axis::linear("δ, the probability of failure") },
            Axis { range: Some((0.0, top)), rules, ..Axis::linear("bits a symbol") },
        ]
    }

    /// The classes that hold nearly all the probability, and `current`.
    pub fn visible(&self, current: Option<usize>) -> std::ops::RangeInclusive<usize> {
        let most = self.classes.iter().map(|it| it.probability).fold(0.0, f64::max);
        let shown = || {
            (0..self.classes.len())
                .filter(|&it| self.classes[it].probability > most / 500.0)
                .chain(current)
        };
        shown().min().unwrap_or(0)..=shown().max().unwrap_or(0)
    }
}

/// The number of rarer symbols in the block just coded.
pub fn current_class(snapshot: &Snapshot) -> Option<usize> {
    if let Event::Block { rare, .. } = snapshot.step()?.event { Some(rare as usize) } else { None }
}

pub async fn count_failures(trace: Published<Trace>) -> usize {
    announce("Counting", trace.steps.len() / 16).await;
    let mut failures = 0;
    for step in trace.body() {
        failures += usize::from(matches!(step.event, Event::Block { has_failed: true, .. }));
        worked(1).await;
    }
    failures
}

fn how_many(count: f64) -> String {
    if count < 1e9 { grouped(count.round() as usize) } else { format!("{count:.2e}") }
}

/// The blocks in order of probability: one by one if they are few, and else by their class.
pub fn list_table(snapshot: &Snapshot, code: &Published<TypicalCode>) -> Table {
    const BLOCKS: &[(&str, &str)] = &[
        ("place", "number"),
        ("block", "symbols"),
        ("p", "number"),
        ("codeword", "symbols phrase"),
    ];
    const CLASSES: &[(&str, &str)] =
        &[("rarer", "number"), ("blocks", "number"), ("total p", "number"), ("coded", "number")];
    let (code, is_listed) = (code.clone(), !code.list.is_empty());
    let (columns, count, current) = if is_listed {
        let digits = snapshot.step().map(|step| snapshot.trace().reading.show(step.symbols));
        (BLOCKS, code.list.len(), code.list.iter().position(|it| Some(&it.0) == digits.as_ref()))
    } else {
        (CLASSES, code.classes.len(), current_class(snapshot))
    };
    let line = move |_: &Trace, row: usize| {
        let (cells, is_coded) = if is_listed {
            let ((digits, rare), is_coded) = (code.list.get(row)?, code.has_codeword(row));
            let (class, width) = (code.classes[*rare], code.bits as usize);
            let codeword = if is_coded { format!("{row:0width$b}") } else { "none".into() };
            (
                vec![
                    row.to_string(),
                    digits.clone(),
                    decimal(class.probability / class.count),
                    codeword,
                ],
                is_coded,
            )
        } else {
            let class = code.classes.get(row)?;
            let coded = match class.share_coded(codewords(code.bits)) {
                0.0 => "none".into(),
                1.0 => "all".into(),
                share => how_many(share * class.count),
            };
            let is_coded = class.start < codewords(code.bits);
            (
                vec![row.to_string(), how_many(class.count), decimal(class.probability), coded],
                is_coded,
            )
        };
        let class = if Some(row) == current { "current" } else { class_if(!is_coded, "ahead") };
        Some(Row { cells, class, ..Row::default() })
    };
    trace_table(snapshot, columns, count, line).following(current.or(Some(0)))
}
