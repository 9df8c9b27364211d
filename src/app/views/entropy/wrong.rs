//! The price of a wrong model: the widths are the truth's, and the heights are the belief's.

use super::chart::{Area, Chart, Grip, hue, in_turn};
use super::columns::{Columns, border_handles};
use super::figures::{Formula, TERMS_ON_A_SHEET, bits, exact_bits, sum, term};
use super::surprise::{MOST_DRAGGED, described};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Table, columns};
use crate::app::format::words::{grouped, quoted};
use crate::app::widgets::diagram::Align;
use crate::compression::bits::Bits;
use crate::compression::codec::Interval;
use crate::compression::coder::arithmetic::encode_symbol;
use crate::compression::information::belief::Belief;
use crate::compression::information::{cross_entropy, divergence, entropy, surprisal};
use crate::compression::model::Walk;
use crate::compression::model::static_model::StaticModel;
use crate::compression::model::typed_table::TypedTable;
use crate::compression::pause::{announce, worked};
use crate::compression::rng::Rng;

/// About how many symbols are coded to try the figure out.
const SAMPLE: u64 = 10_000;

#[derive(Clone, Debug, PartialEq)]
pub struct WrongModel {
    pub tables: Belief,
    pub p: Vec<f64>,
    pub q: Vec<f64>,
    pub entropy: f64,
    pub cross_entropy: f64,
    /// D(p ‖ q), and then D(q ‖ p).
    pub divergences: [f64; 2],
}

/// What the arithmetic coder made of a sample.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodedSample {
    pub symbols: usize,
    pub bits: usize,
}

/// Shuffles a sample with the truth's own proportions, so that luck has no part, and codes it with
/// the believed table. `None` if that cannot code it.
pub async fn code_sample(Belief { truth, believed }: Belief) -> Option<CodedSample> {
    let total = truth.total();
    let size = if total <= 20 * SAMPLE { SAMPLE.div_ceil(total) * total } else { 20 * SAMPLE };
    announce("Coding a sample", size as usize).await;
    let (mut sample, mut below) = (Vec::new(), 0);
    for (symbol, &count) in (0..).zip(&truth.counts) {
        below += u128::from(count);
        sample.resize((below * u128::from(size) / u128::from(total)) as usize, symbol);
    }
    let model = StaticModel::new((0..).zip(believed.counts).filter(|it| it.1 > 0));
    let (mut rng, mut walk, mut interval, mut code) =
        (Rng::new(1), Walk::default(), Interval::START, Bits::default());
    while !sample.is_empty() {
        let symbol = sample.swap_remove((rng.roll() % sample.len() as u64) as usize);
        encode_symbol(symbol, &model, &mut walk, &mut interval, &mut code).ok()?;
        worked(4).await;
    }
    interval.finish(&mut code);
    Some(CodedSample { symbols: size as usize, bits: code.len() })
}

impl CodedSample {
    pub fn rate(self) -> f64 {
        self.bits as f64 / self.symbols as f64
    }

    pub fn words(self) -> String {
        format!(
            "A real coder that believes this takes {} symbols in the true proportions to {} bits: {} each.",
            grouped(self.symbols),
            grouped(self.bits),
            bits(self.rate())
        )
    }
}

impl WrongModel {
    pub fn new(tables: Belief) -> Self {
        let (p, q) = (tables.truth.probabilities(), tables.believed.probabilities());
        let divergences = [divergence(&p, &q), divergence(&q, &p)];
        Self {
            entropy: entropy(&p),
            cross_entropy: cross_entropy(&p, &q),
            divergences,
            tables,
            p,
            q,
        }
    }

    /// A symbol that comes, though it is believed never to.
    fn ruled_out(&self) -> Option<String> {
        let index = self.p.iter().zip(&self.q).position(|(&p, &q)| p > 0.0 && q == 0.0)?;
        Some(quoted(&described(&self.tables.truth, index)[0]))
    }

    pub fn formula(&self) -> Formula {
        let [price, reverse] = self.divergences;
        let words = match self.ruled_out() {
            Some(name) => format!(
                "Believing 0 of {name}, which can happen, costs infinitely much: no coder could send it."
            ),
            None if price < 1e-12 => "The belief is the truth, so it costs nothing more.".into(),
            None => format!(
                "With truth and belief swapped, the price would be D(q‖p) = {}.",
                bits(reverse)
            ),
        };
        Formula {
            sum: format!(
                "Entropy {} + the price of being wrong, D(p‖q) {} =",
                bits(self.entropy),
                bits(price)
            ),
            result: format!("{} bits", bits(self.cross_entropy)),
            words,
        }
    }

    pub fn chart(&self, room: Area) -> Chart {
        let (mut chart, above) = (Chart::default(), Area { bottom: room.bottom - 66.0, ..room });
        let heights = || {
            self.p
                .iter()
                .zip(&self.q)
                .enumerate()
                .filter(|it| *it.1.0 > 0.0)
                .map(|(index, (&p, &q))| (index, surprisal(p), surprisal(q)))
        };
        let highest =
            heights().flat_map(|it| [it.1, it.2]).filter(|it| it.is_finite()).fold(2.5, f64::max);
        let mut columns = Columns::new(
            &mut chart,
            above,
            &self.p,
            highest + f64::from(u8::from(self.cross_entropy.is_infinite())),
        );
        for (index, fair, paid) in heights() {
            let labels = [format!("pays {}", term(paid)), format!("{paid:.2}").replace("inf", "∞")];
            columns.fill(&mut chart, index, fair.min(paid), &labels.each_ref().map(String::as_str));
            let part = columns.part(index, fair.min(paid)..fair.max(paid));
            if paid > fair {
                chart.path("excess", &part.outline());
                chart.path("hatch", &hatching(part));
            } else if paid < fair {
                chart.path("saving", &part.outline());
            }
        }
        columns.name(&mut chart, |index| described(&self.tables.truth, index));
        let paid = format!("Cross-entropy {}", bits(self.cross_entropy));
        columns.rule(
            &mut chart,
            "main",
            self.cross_entropy,
            &[&format!("{paid}: what you pay"), &paid],
        );
        if self.divergences[0] > 1e-12 {
            columns.rule(
                &mut chart,
                "minor",
                self.entropy,
                &[&format!("Entropy {}", bits(self.entropy))],
            );
        }
        draw_key(&mut chart, columns.plot.right, columns.plot.top - 17.0);

        let bar = Area { top: room.bottom - 38.0, bottom: room.bottom - 10.0, ..columns.plot };
        chart.write("plain", (bar.left, bar.top - 12.0), Align::Start, "What the model believes");
        let places = Vec::from_iter(in_turn(&self.q).into_iter().map(|it| bar.across(it)));
        for (index, place) in places.iter().enumerate().filter(|it| it.1.width() > 0.0) {
            chart.path(hue(index), &place.spaced().outline());
            if place.width() > 9.0 {
                let [name, share] = described(&self.tables.believed, index);
                chart.fit("inside", *place, &[&format!("{name} {share}"), &name]);
            }
        }
        let tables = [
            (
                &self.tables.truth,
                &columns.places,
                columns.plot.bottom,
                Grip::Truth as fn(usize) -> Grip,
            ),
            (&self.tables.believed, &places, bar.bottom, Grip::Belief),
        ];
        for (table, places, y, grip) in tables.into_iter().filter(|_| self.p.len() <= MOST_DRAGGED)
        {
            border_handles(&mut chart, places, y, grip, |index| described(table, index));
        }
        chart
    }

    pub fn rows(&self) -> Table {
        let all = self.clone();
        let headings = [
            ("symbol", "symbols phrase"),
            ("p", "number"),
            ("q", "number"),
            ("log₂ 1/p", "number"),
            ("log₂ 1/q", "number"),
        ];
        Table::new(columns(&headings), self.p.len(), move |index| {
            let heights = [all.p.get(index)?, &all.q[index]].map(|&it| bits(surprisal(it)));
            let ([name, p], [_, q]) =
                (described(&all.tables.truth, index), described(&all.tables.believed, index));
            Some(Vec::from_iter([name, p, q].into_iter().chain(heights)).into())
        })
    }

    pub fn working(&self) -> Vec<SheetPart> {
        let line = |weights: &TypedTable, heights: &[f64], result: f64| {
            let possible = (0..heights.len()).filter(|&it| weights.counts[it] > 0);
            let terms = possible.map(|it| {
                format!("{} × {}", described(weights, it)[1], term(surprisal(heights[it])))
            });
            format!("{} = {} bits", sum(terms, TERMS_ON_A_SHEET), exact_bits(result))
        };
        let (Belief { truth, believed }, p, q) = (&self.tables, &self.p, &self.q);
        let difference = |cross: f64, own: f64, result: f64| {
            format!("{} − {} = {} bits", bits(cross), bits(own), exact_bits(result))
        };
        let forward = vec![
            ("H(p)", line(truth, p, self.entropy)),
            ("H(p, q)", line(truth, q, self.cross_entropy)),
            ("D(p‖q)", difference(self.cross_entropy, self.entropy, self.divergences[0])),
        ];
        let backward = vec![
            ("H(q)", line(believed, q, entropy(q))),
            ("H(q, p)", line(believed, p, cross_entropy(q, p))),
            ("D(q‖p)", difference(cross_entropy(q, p), entropy(q), self.divergences[1])),
        ];
        vec![
            SheetPart::of_table("Surprisals", &self.rows())
                .with_words("The truth is p, and the model believes q."),
            SheetPart::of_values("Believing q", forward)
                .with_words("Symbols come as p says, and cost what q says."),
            SheetPart::of_values("The other way", backward),
        ]
    }
}

/// Slanting lines that fill an area.
fn hatching(area: Area) -> String {
    const GAP: f64 = 7.0;
    let line = |step: usize| {
        // Along each, x + y is the same.
        let level = ((area.left + area.top) / GAP).ceil() * GAP + step as f64 * GAP;
        let (from, to) = ((level - area.bottom).max(area.left), (level - area.top).min(area.right));
        (from < to).then(|| format!("M{from:.1} {:.1}L{to:.1} {:.1}", level - from, level - to))
    };
    let count = if area.width() < 2.0 { 0.0 } else { (area.width() + area.height()) / GAP };
    (0..count.ceil() as usize).filter_map(line).collect()
}

fn draw_key(chart: &mut Chart, right: f64, y: f64) {
    let swatch = |left: f64| Area { left, right: left + 16.0, top: y - 6.0, bottom: y + 6.0 };
    let [more, less] = [right - 204.0, right - 96.0].map(swatch);
    chart.path("excess", &more.outline());
    chart.path("hatch", &hatching(more));
    chart.path("saving", &less.outline());
    chart.write("quiet", (more.right + 5.0, y), Align::Start, "pays more");
    chart.write("quiet", (less.right + 5.0, y), Align::Start, "pays less");
}
