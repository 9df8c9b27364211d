//! What one thing says about another: their joint table as a mosaic, and their entropies as bars that overlap.

use super::chart::{Area, Chart, hue, in_turn, text_width};
use super::figures::{Formula, TERMS_ON_A_SHEET, bits, exact_bits, odds, sum, term};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Column, Table, columns};
use crate::app::format::words::shortened;
use crate::app::widgets::diagram::Align;
use crate::compression::information::joint::{Joint, JointEntropies};
use crate::compression::information::{normalised, surprisal};
use crate::compression::text::visible_bytes;

/// A wider table is left off the sheet.
const MOST_COLUMNS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct PairFigures {
    pub joint: Joint,
    pub marginals: [Vec<u64>; 2],
    pub entropies: JointEntropies,
    /// Whether X is a character of the text, and Y the next.
    pub is_of_text: bool,
    total: u64,
}

fn shown(name: &str) -> String {
    shortened(&visible_bytes(name.as_bytes()), 12)
}

impl PairFigures {
    pub fn new(joint: Joint, is_of_text: bool) -> Self {
        Self {
            marginals: joint.marginals(),
            entropies: joint.entropies(),
            total: joint.total(),
            joint,
            is_of_text,
        }
    }

    fn written(&self, count: u64) -> String {
        odds(count, self.total, self.joint.style)
    }

    pub fn formula(&self) -> Formula {
        let JointEntropies { y, y_given_x, mutual, .. } = self.entropies;
        let (known, unknown) =
            if self.is_of_text { ("the last character, X,", "the next, Y") } else { ("X", "Y") };
        let words = match () {
            () if mutual < 1e-12 => {
                format!("Knowing {known} says nothing about {unknown}: they are independent.")
            }
            () if y_given_x < 1e-12 => {
                format!("Knowing {known} leaves no surprise at all in {unknown}.")
            }
            () => format!(
                "That is how much surprise knowing {known} takes out of {unknown}. It is the same the other way round."
            ),
        };
        Formula {
            sum: format!("I(X; Y) = H(Y) − H(Y | X) = {} − {} =", bits(y), bits(y_given_x)),
            result: format!("{} bits", exact_bits(mutual)),
            words,
        }
    }

    pub fn chart(&self, room: Area) -> Chart {
        let (mut chart, [mosaic, bars]) = (Chart::default(), room.halves(0.56));
        self.draw_mosaic(&mut chart, mosaic);
        self.draw_bars(&mut chart, bars);
        chart
    }

    /// A column is as wide as its x is likely, and is shared out as y is after that x. So an area is a joint probability.
    fn draw_mosaic(&self, chart: &mut Chart, room: Area) {
        let whole = Area { top: room.top + 24.0, bottom: room.bottom - 40.0, ..room };
        let alone = Area { right: whole.left + (whole.width() * 0.17).clamp(52.0, 90.0), ..whole };
        let given = Area { left: alone.right + 12.0, ..whole };
        let titles = if self.is_of_text {
            ["Next", "Next, Y, after each character, X"]
        } else {
            ["Y alone", "Y, once X is known"]
        };
        for (area, title) in [alone, given].into_iter().zip(titles) {
            chart.write("plain", (area.middle().0, room.top + 9.0), Align::Middle, title);
        }
        self.draw_column(
            chart,
            alone,
            &Vec::from_iter(self.marginals[1].iter().copied().enumerate()),
        );
        let (places, mut taken) = (in_turn(&normalised(&self.marginals[0])), f64::MIN);
        for cells in self.joint.cells.chunk_by(|a, b| a.x == b.x) {
            let (x, place) = (cells[0].x, given.across(places[cells[0].x].clone()));
            if place.width() < 1.5 {
                chart.path("tone", &place.outline());
                continue;
            }
            self.draw_column(
                chart,
                place.spaced(),
                &Vec::from_iter(cells.iter().map(|it| (it.y, it.count))),
            );
            let (name, middle) = (shown(&self.joint.x_names[x]), place.middle().0);
            if text_width(&name) <= place.width() + 4.0
                && middle - text_width(&name) / 2.0 >= taken + 3.0
            {
                taken = middle + text_width(&name) / 2.0;
                chart.write("name", (middle, place.bottom + 13.0), Align::Middle, name);
                chart.fit(
                    "quiet",
                    Area { top: place.bottom + 21.0, bottom: room.bottom, ..place },
                    &[&self.written(self.marginals[0][x])],
                );
            }
        }
    }

    fn draw_column(&self, chart: &mut Chart, place: Area, counts: &[(usize, u64)]) {
        let total = counts.iter().map(|it| it.1).sum::<u64>();
        let (mut drawn, mut end) = (place.top, place.top);
        for (index, &(y, count)) in counts.iter().enumerate() {
            end += place.height() * count as f64 / total as f64;
            // Slivers are gathered, until they make something that can be seen.
            if end - drawn < 2.5 && index + 1 < counts.len() {
                continue;
            }
            let cell = Area { top: drawn, bottom: (end - 1.0).max(drawn), ..place };
            chart.path(hue(y), &cell.outline());
            if cell.height() >= 15.0 {
                let (name, odds) =
                    (shown(&self.joint.y_names[y]), odds(count, total, self.joint.style));
                chart.fit("inside", cell, &[&format!("{name} {odds}"), &name]);
            }
            drawn = end;
        }
    }

    fn draw_bars(&self, chart: &mut Chart, room: Area) {
        let JointEntropies { x, y, joint, x_given_y, y_given_x, mutual } = self.entropies;
        let pitch = ((room.height() - 18.0) / 4.0).min(78.0);
        let top = room.middle().1 - 2.0 * pitch - 9.0;
        let part = |row: f64, from: f64, to: f64| {
            let bar = Area {
                top: top + row * pitch + 20.0,
                bottom: top + (row + 1.0) * pitch - (pitch - 40.0).max(0.0) * 0.4,
                ..room
            };
            bar.across(from / joint.max(1e-9)..to / joint.max(1e-9)).spaced()
        };
        let bars = [
            (0.0, 0.0, joint, "both", "H(X, Y)", Align::Start),
            (1.0, 0.0, x, "of-x", "H(X)", Align::Start),
            (2.0, x_given_y, y, "of-y", "H(Y)", Align::End),
            (3.0, 0.0, x_given_y, "of-x faint", "H(X | Y)", Align::Start),
            (3.0, x, y_given_x, "of-y faint", "H(Y | X)", Align::End),
        ];
        for (row, from, length, class, name, align) in bars {
            let bar = part(row, from, from + length);
            chart.path(class, &bar.outline());
            let side = if align == Align::Start { room.left } else { room.right };
            chart.write(
                "plain",
                (side, bar.top - 9.0),
                align,
                format!("{name} = {}", bits(length)),
            );
        }
        let (shared, name) = (part(3.0, x_given_y, x), format!("They share I = {}", bits(mutual)));
        chart.path("shared", &shared.outline());
        let (reach, upper) = (text_width(&name) / 2.0, part(1.0, 0.0, 0.0));
        for edge in [shared.left, shared.right] {
            chart.path(
                "guide",
                &format!("M{edge:.1} {:.1}V{:.1}", upper.bottom, part(2.0, 0.0, 0.0).bottom),
            );
        }
        let middle = shared.middle().0.min(room.right - reach).max(room.left + reach);
        chart.write("main", (middle, shared.bottom + 13.0), Align::Middle, name);
    }

    pub fn rows(&self) -> Table {
        let JointEntropies { x, y, joint, x_given_y, y_given_x, mutual } = self.entropies;
        let rows = [
            ("H(X)", "X alone", x),
            ("H(Y)", "Y alone", y),
            ("H(X, Y)", "both", joint),
            ("H(X | Y)", "X, given Y", x_given_y),
            ("H(Y | X)", "Y, given X", y_given_x),
            ("I(X; Y)", "shared", mutual),
        ];
        let cells =
            rows.map(|(name, meaning, value)| vec![name.into(), meaning.into(), exact_bits(value)]);
        Table::of(columns(&[("measure", ""), ("surprise in", ""), ("bits", "number")]), cells)
    }

    pub fn working(&self) -> Vec<SheetPart> {
        let JointEntropies { x, y, joint, x_given_y, y_given_x, mutual } = self.entropies;
        let line = |counts: &[u64], result: f64| {
            let product = |&count: &u64| {
                format!(
                    "{} × {}",
                    self.written(count),
                    term(surprisal(count as f64 / self.total as f64))
                )
            };
            format!(
                "{} = {} bits",
                sum(counts.iter().filter(|&&it| it > 0).map(product), TERMS_ON_A_SHEET),
                exact_bits(result)
            )
        };
        let cells = Vec::from_iter(self.joint.cells.iter().map(|it| it.count));
        let sums = vec![
            ("H(X)", line(&self.marginals[0], x)),
            ("H(Y)", line(&self.marginals[1], y)),
            ("H(X, Y)", line(&cells, joint)),
        ];
        let less = |names: &str, a: f64, b: f64, result: f64| {
            format!("{names} = {} − {} = {} bits", bits(a), bits(b), exact_bits(result))
        };
        let differences = vec![
            ("H(X | Y)", less("H(X, Y) − H(Y)", joint, y, x_given_y)),
            ("H(Y | X)", less("H(X, Y) − H(X)", joint, x, y_given_x)),
            ("I(X; Y)", less("H(Y) − H(Y | X)", y, y_given_x, mutual)),
        ];
        let parts = [
            SheetPart::of_values("Entropies", sums).with_words("Each is a sum of p × log₂ 1/p."),
            SheetPart::of_values("Chain rule", differences),
        ];
        (self.joint.y_names.len() <= MOST_COLUMNS)
            .then(|| self.with_margins())
            .into_iter()
            .chain(parts)
            .collect()
    }

    fn with_margins(&self) -> SheetPart {
        let (joint, [of_x, of_y]) = (&self.joint, &self.marginals);
        let names = joint.y_names.iter().map(|it| shown(it)).chain(["p(x)".into()]);
        let headings = [Column::new("x \\ y", "symbols")]
            .into_iter()
            .chain(names.map(|it| Column::new(it, "number")));
        let row = |name: String, counts: &[u64], total: u64| {
            Vec::from_iter(
                [name].into_iter().chain(counts.iter().chain([&total]).map(|&it| self.written(it))),
            )
        };
        let mut counts = vec![vec![0; of_y.len()]; of_x.len()];
        joint.cells.iter().for_each(|it| counts[it.x][it.y] = it.count);
        let rows = (0..of_x.len()).map(|x| row(shown(&joint.x_names[x]), &counts[x], of_x[x]));
        let rows = Vec::from_iter(rows.chain([row("p(y)".into(), of_y, self.total)]));
        SheetPart::of_rows("Joint table", headings.collect(), rows.into_iter())
            .with_words("Each row adds up to p(x), and each column to p(y).")
    }
}
