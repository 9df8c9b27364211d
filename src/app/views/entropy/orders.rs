//! A text's entropy by order, counted afterwards, beside what a coder pays that must learn the counts as it goes.

use super::chart::{Area, Chart, text_width};
use super::columns::Columns;
use super::figures::{Formula, bits};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Table, columns};
use crate::app::format::words::{counted, grouped};
use crate::app::widgets::diagram::Align;
use crate::compression::information::orders::OrderTally;
use crate::compression::text::Alphabet;

/// In bytes: no more of a text is read.
pub const LONGEST_READ: usize = 50_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CountedOrder {
    pub contexts: usize,
    pub entropy: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ByOrder {
    /// From order 0, as far as the text is long enough.
    pub counted: Vec<CountedOrder>,
    /// The size of the Markov coder's code at each of those.
    pub coded: Vec<usize>,
    pub length: usize,
    pub is_cut: bool,
}

pub fn counted_orders(orders: &[OrderTally], _: &Alphabet) -> Vec<CountedOrder> {
    orders
        .iter()
        .map_while(|it| Some(CountedOrder { contexts: it.contexts(), entropy: it.entropy()? }))
        .collect()
}

impl ByOrder {
    pub fn paid(&self, order: usize) -> f64 {
        self.coded[order] as f64 / self.length as f64
    }

    pub fn best(&self) -> usize {
        (0..self.counted.len()).min_by_key(|&it| self.coded[it]).unwrap_or(0)
    }

    pub fn formula(&self) -> Formula {
        let (best, start) = (self.best(), if self.is_cut { "the first " } else { "" });
        Formula {
            sum: format!("Order {best} codes best: {} / {start}{} =", counted(self.coded[best], "bit"), counted(self.length, "character")),
            result: format!("{} bits", bits(self.paid(best))),
            words: "Counted afterwards, longer contexts look better and better. But a decoder does not have those counts, and must learn them.".into(),
        }
    }

    pub fn chart(&self, room: Area) -> Chart {
        let (mut chart, count) = (Chart::default(), self.counted.len());
        let curves = [
            Vec::from_iter((0..count).map(|it| self.paid(it))),
            self.counted.iter().map(|it| it.entropy).collect(),
        ];
        let highest = curves.iter().flatten().fold(1.0, |most: f64, &it| most.max(it));
        let axes = Columns::new(&mut chart, room, &vec![1.0 / count as f64; count], 1.08 * highest);
        axes.name(&mut chart, |order| {
            [
                if axes.places[order].width() > 64.0 {
                    format!("order {order}")
                } else {
                    order.to_string()
                },
                String::new(),
            ]
        });
        chart.write(
            "quiet",
            (axes.plot.middle().0, room.bottom - 9.0),
            Align::Middle,
            "how many characters make a context",
        );
        let styles = [
            ("learned", -14.0, "learned on the way: a real code"),
            ("counted", 14.0, "counted afterwards"),
        ];
        let mut key = axes.plot.right;
        for (curve, (class, side, name)) in curves.iter().zip(styles).rev() {
            let points = Vec::from_iter(
                curve
                    .iter()
                    .zip(&axes.places)
                    .map(|(&bits, place)| (place.middle().0, axes.y(bits))),
            );
            chart.path(
                format!("curve {class}"),
                &format!(
                    "M{}",
                    Vec::from_iter(points.iter().map(|(x, y)| format!("{x:.1} {y:.1}"))).join("L")
                ),
            );
            for (order, &(x, y)) in points.iter().enumerate() {
                let radius = if side < 0.0 && order == self.best() { 7.5 } else { 4.5 };
                chart.disc(format!("dots {class}"), (x, y), radius);
                // Near the axis there is no room under a point.
                let side = if y + side > axes.plot.bottom - 8.0 { -side } else { side };
                chart.write(
                    class,
                    (x, y + side * 1.15),
                    Align::Middle,
                    format!("{:.2}", curve[order]),
                );
            }
            let name = if axes.plot.width() < 500.0 {
                name.split(' ').next().unwrap_or(name)
            } else {
                name
            };
            chart.write(class, (key, room.top + 7.0), Align::End, name);
            key -= text_width(name) + 4.0;
            chart.level(&format!("curve {class}"), key - 20.0..key, room.top + 7.0);
            key -= 32.0;
        }
        chart
    }

    pub fn rows(&self) -> Table {
        let rows = self.counted.iter().enumerate().map(|(order, it)| {
            vec![order.to_string(), grouped(it.contexts), bits(it.entropy), bits(self.paid(order))]
        });
        Table::of(
            columns(&[
                ("order", "number"),
                ("contexts", "number"),
                ("counted", "number"),
                ("learned", "number"),
            ]),
            rows,
        )
    }

    pub fn working(&self) -> Vec<SheetPart> {
        let rows = self.counted.iter().enumerate().map(|(order, it)| {
            let (counted, size) = (self.length - order, self.coded[order]);
            let afterwards = format!(
                "{:.2} / {} = {}",
                it.entropy * counted as f64,
                grouped(counted),
                bits(it.entropy)
            );
            vec![
                order.to_string(),
                grouped(it.contexts),
                afterwards,
                format!(
                    "{} / {} = {}",
                    grouped(size),
                    grouped(self.length),
                    bits(self.paid(order))
                ),
            ]
        });
        let headings = [
            ("order", "number"),
            ("contexts", "number"),
            ("counted afterwards", "number"),
            ("learned on the way", "number"),
        ];
        let words = "Counted afterwards, a character that follows its context n times out of N costs log₂ N/n bits. The first few have no whole context, and are left out. \
            The learning coder is the Markov method over the text's own characters, whose list is not counted.";
        vec![SheetPart::of_rows("Bits a character", columns(&headings), rows).with_words(words)]
    }
}
