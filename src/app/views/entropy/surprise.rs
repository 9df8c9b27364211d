//! Entropy as the mean height of the symbols' columns, with a code's lengths laid over them.

use super::chart::{Area, Chart, Grip, Handle, hue, in_turn, text_width};
use super::columns::{Columns, border_handles};
use super::figures::{
    Formula, TERMS_IN_A_LINE, TERMS_ON_A_SHEET, bits, exact_bits, odds, ratio, sum, term,
};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Table, columns};
use crate::app::format::words::counted;
use crate::app::widgets::diagram::Align;
use crate::compression::coder::{prefix_code, shannon};
use crate::compression::information::{entropy, kraft_sum, surprisal};
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::numbers::{items, plain, whole};
use crate::compression::text::visible_bytes;

pub const LONGEST_CODEWORD: u32 = 40;

/// A longer table has no handles on its lengths. One past the second limit could not be typed, and has none at all.
const MOST_LENGTH_HANDLES: usize = 8;
pub const MOST_DRAGGED: usize = 1000;

#[derive(Clone, Debug, PartialEq)]
pub struct Surprise {
    pub table: TypedTable,
    pub probabilities: Vec<f64>,
    pub entropy: f64,
    /// Or why the typed lengths cannot be used.
    pub code: Result<Option<CodeLengths>, String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CodeLengths {
    /// Whose they are, such as "Huffman's code".
    pub title: &'static str,
    pub lengths: Vec<u32>,
    pub mean: f64,
    pub kraft_sum: f64,
}

/// A symbol's name and its probability, as they are drawn.
pub fn described(table: &TypedTable, index: usize) -> [String; 2] {
    [
        visible_bytes(table.names[index].as_bytes()),
        odds(table.counts[index], table.total(), table.style),
    ]
}

fn lengths_of(table: &TypedTable, typed: &str) -> Result<Option<(&'static str, Vec<u32>)>, String> {
    let (typed, total) = (plain(typed).trim().to_ascii_lowercase(), table.total().into());
    let lengths = match typed.split_whitespace().next() {
        None | Some("none") => return Ok(None),
        Some(name) if name.starts_with("huff") => {
            return Ok(Some(("Huffman's code", prefix_code::lengths(&table.counts))));
        }
        Some(name) if name.starts_with("shan") => {
            return Ok(Some((
                "Shannon's code",
                table.counts.iter().map(|&it| shannon::length(it.into(), total).max(1)).collect(),
            )));
        }
        Some(_) => items(&typed).map(|it| {
            whole(it).filter(|it| (1..=LONGEST_CODEWORD.into()).contains(it)).map(|it| it as u32)
        }),
    };
    match Option::<Vec<u32>>::from_iter(lengths) {
        None => Err(format!("A length is a whole number from 1 to {LONGEST_CODEWORD}.")),
        Some(lengths) if lengths.len() == table.names.len() => Ok(Some(("Your lengths", lengths))),
        Some(lengths) => Err(format!(
            "That is {} for {}.",
            counted(lengths.len(), "length"),
            counted(table.names.len(), "symbol")
        )),
    }
}

impl Surprise {
    pub fn new(table: TypedTable, lengths: &str) -> Self {
        let probabilities = table.probabilities();
        let code = |(title, lengths): (_, Vec<u32>)| CodeLengths {
            title,
            mean: probabilities
                .iter()
                .zip(&lengths)
                .map(|(p, &length)| p * f64::from(length))
                .sum(),
            kraft_sum: kraft_sum(lengths.iter().copied(), 2),
            lengths,
        };
        let code = lengths_of(&table, lengths).map(|it| it.map(code));
        Self { entropy: entropy(&probabilities), table, probabilities, code }
    }

    pub fn code(&self) -> Option<&CodeLengths> {
        self.code.as_ref().ok()?.as_ref()
    }

    /// Each symbol's probability times something of it.
    fn weighted(&self, factor: impl Fn(usize, &str) -> String, most: usize) -> String {
        let term = |index| {
            let [_, p] = described(&self.table, index);
            format!("{p} × {}", factor(index, &p))
        };
        sum((0..self.probabilities.len()).map(term), most)
    }

    pub fn formula(&self) -> Formula {
        let terms =
            self.weighted(|index, _| term(surprisal(self.probabilities[index])), TERMS_IN_A_LINE);
        let words = match self.code() {
            None => {
                "Each width times its height. No code can take fewer bits a symbol, on average."
                    .into()
            }
            Some(code) if code.kraft_sum > 1.0 => {
                "These lengths overspend the budget, so no code with them can be decoded.".into()
            }
            Some(code) if code.mean - self.entropy < 1e-9 => {
                "Each length equals its symbol's height, so this code reaches the entropy.".into()
            }
            Some(code) => format!(
                "A codeword has whole bits, which costs {} more on average.",
                bits(code.mean - self.entropy)
            ),
        };
        Formula {
            sum: format!("H = {terms} ="),
            result: format!("{} bits", exact_bits(self.entropy)),
            words,
        }
    }

    pub fn chart(&self, room: Area) -> Chart {
        let (mut chart, code) = (Chart::default(), self.code());
        let above = Area { bottom: room.bottom - if code.is_some() { 60.0 } else { 0.0 }, ..room };
        let heights = Vec::from_iter(self.probabilities.iter().map(|&it| surprisal(it)));
        let lengths = code.iter().flat_map(|it| &it.lengths).map(|&it| f64::from(it));
        let highest = heights.iter().copied().chain(lengths).fold(2.5, f64::max);
        let mut columns = Columns::new(&mut chart, above, &self.probabilities, highest);
        for (index, &height) in heights.iter().enumerate() {
            let labels = [
                format!("{} bit{}", term(height), if height == 1.0 { "" } else { "s" }),
                format!("{height:.2}"),
                format!("{height:.1}"),
            ];
            columns.fill(&mut chart, index, height, &labels.each_ref().map(String::as_str));
        }
        columns.name(&mut chart, |index| described(&self.table, index));
        if self.probabilities.len() <= MOST_DRAGGED {
            border_handles(
                &mut chart,
                &columns.places,
                columns.plot.bottom,
                Grip::Truth,
                |index| described(&self.table, index),
            );
        }
        code.inspect(|code| self.draw_lengths(&mut chart, &mut columns, code));
        let name = format!("Entropy {}", bits(self.entropy));
        columns.rule(
            &mut chart,
            "main",
            self.entropy,
            &[&format!("{name}: the mean height"), &name],
        );
        code.inspect(|code| {
            draw_budget(
                &mut chart,
                Area { top: above.bottom, bottom: room.bottom, ..columns.plot },
                code,
            )
        });
        chart
    }

    fn draw_lengths(&self, chart: &mut Chart, columns: &mut Columns, code: &CodeLengths) {
        for (index, &length) in code.lengths.iter().enumerate() {
            let (place, y) = (columns.places[index].spaced(), columns.y(length.into()));
            chart.level("length", place.left..place.right, y);
            columns.reserve(Area { top: y - 5.0, bottom: y + 5.0, ..place });
            chart.handles.extend((code.lengths.len() <= MOST_LENGTH_HANDLES).then(|| Handle {
                grip: Grip::Length(index),
                x: place.middle().0,
                y,
                scale: columns.y(0.0)..columns.y(1.0),
                value: length.into(),
                label: format!("Length of the codeword for {}", described(&self.table, index)[0]),
                reading: counted(length as usize, "bit"),
            }));
        }
        let (right, y) = (columns.plot.right, columns.plot.top - 17.0);
        chart.level("length", right - 22.0..right, y);
        chart.write(
            "plain",
            (right - 28.0, y),
            Align::End,
            format!(
                "{}: {}{}",
                code.title,
                bits(code.mean),
                if columns.plot.width() < 300.0 { "" } else { " on average" }
            ),
        );
    }

    pub fn rows(&self) -> Table {
        let (all, has_code) = (self.clone(), self.code().is_some());
        let headings = [
            ("symbol", "symbols phrase"),
            ("p", "number"),
            ("log₂ 1/p", "number"),
            ("product", "number"),
            ("length", "number"),
        ];
        Table::new(
            columns(&headings[..4 + usize::from(has_code)]),
            self.probabilities.len(),
            move |index| {
                let p = *all.probabilities.get(index)?;
                let length = all.code().map(|it| it.lengths[index].to_string());
                let cells = described(&all.table, index)
                    .into_iter()
                    .chain([bits(surprisal(p)), bits(p * surprisal(p))]);
                Some(Vec::from_iter(cells.chain(length)).into())
            },
        )
    }

    pub fn working(&self) -> Vec<SheetPart> {
        let logs = self.weighted(
            |_, p| match p.split_once('/') {
                Some(("1", total)) => format!("log₂ {total}"),
                Some((count, total)) => format!("log₂ ({total}/{count})"),
                None => format!("log₂ (1/{p})"),
            },
            TERMS_ON_A_SHEET,
        );
        let products =
            sum(self.probabilities.iter().map(|&p| bits(p * surprisal(p))), TERMS_ON_A_SHEET);
        let mut parts = vec![
            SheetPart::of_table("Surprisals", &self.rows())
                .with_words("A symbol of probability p carries log₂ 1/p bits."),
            SheetPart::of_values(
                "Entropy",
                vec![("H", format!("{logs} = {products} = {} bits", exact_bits(self.entropy)))],
            ),
        ];
        parts.extend(self.code().map(|code| {
            let mean = self.weighted(|index, _| code.lengths[index].to_string(), TERMS_ON_A_SHEET);
            let values = vec![
                ("mean length L", format!("{mean} = {} bits", exact_bits(code.mean))),
                (
                    "L − H",
                    format!(
                        "{} − {} = {} bits",
                        bits(code.mean),
                        bits(self.entropy),
                        bits(code.mean - self.entropy)
                    ),
                ),
                ("Kraft sum", kraft(code, TERMS_ON_A_SHEET)),
            ];
            SheetPart::of_values(code.title, values).with_words(
                "A prefix code with these lengths exists just if the Kraft sum is at most 1.",
            )
        }));
        parts
    }
}

fn price(length: u32) -> String {
    format!("1/{}", 1_u64 << length.min(63))
}

fn kraft(code: &CodeLengths, most: usize) -> String {
    format!("{} = {}", sum(code.lengths.iter().map(|&it| price(it)), most), ratio(code.kraft_sum))
}

/// A codeword of l bits spends 2⁻ˡ of a budget of 1.
fn draw_budget(chart: &mut Chart, room: Area, code: &CodeLengths) {
    let (bar, whole) = (
        Area { top: room.bottom - 30.0, bottom: room.bottom - 4.0, ..room },
        code.kraft_sum.max(1.0),
    );
    let verdict = match 1.0 - code.kraft_sum {
        0.0 => "all spent".into(),
        left @ 0.0.. => format!("{} unspent", ratio(left)),
        over => format!("overspent by {}", ratio(-over)),
    };
    let captions = [
        format!("Kraft's budget of 1: {}, {verdict}", kraft(code, 6)),
        format!("Kraft's budget of 1: {verdict}"),
    ];
    let caption =
        captions.iter().find(|it| text_width(it) < 1.1 * room.width()).unwrap_or(&captions[1]);
    chart.write(
        if whole > 1.0 { "loss" } else { "plain" },
        (bar.left, bar.top - 13.0),
        Align::Start,
        caption,
    );
    let shares = Vec::from_iter(code.lengths.iter().map(|&it| kraft_sum([it], 2) / whole));
    for (index, (range, &length)) in in_turn(&shares).into_iter().zip(&code.lengths).enumerate() {
        let part = bar.across(range).spaced();
        chart.path(hue(index), &part.outline());
        chart.fit(
            "inside",
            part,
            &[&format!("length {length} spends {}", price(length)), &price(length)],
        );
    }
    let budget = bar.across(0.0..whole.recip());
    chart.path(
        "budget",
        &Area {
            left: budget.left - 1.5,
            top: bar.top - 2.5,
            right: budget.right + 1.5,
            bottom: bar.bottom + 2.5,
        }
        .outline(),
    );
    if whole > 1.0 {
        chart.path("overspent", &bar.across(whole.recip()..1.0).outline());
    }
}
