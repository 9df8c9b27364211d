//! A Markov chain as states round a ring, with an arrow for each step that can be taken.

use std::f64::consts::{PI, TAU};

use super::chart::{Area, Chart, hue, text_width};
use super::figures::odds;
use crate::app::format::words::shortened;
use crate::app::widgets::diagram::Align;
use crate::compression::information::chain::Chain;
use crate::compression::text::visible_bytes;

/// With more states, the arrows' numbers would cover each other. A large chain shows only its likelier steps.
const MOST_LABELLED: usize = 5;
const MOST_WITH_ALL_STEPS: usize = 12;

#[derive(Clone, Copy)]
struct Point(f64, f64);

impl Point {
    fn toward(self, angle: f64, distance: f64) -> Self {
        Self(self.0 + distance * angle.cos(), self.1 + distance * angle.sin())
    }

    fn angle_to(self, other: Self) -> f64 {
        (other.1 - self.1).atan2(other.0 - self.0)
    }
}

impl std::fmt::Display for Point {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{:.1} {:.1}", self.0, self.1)
    }
}

pub fn draw_states(chart: &mut Chart, room: Area, chain: &Chain) {
    let count = chain.names.len();
    let radius =
        (room.width().min(1.2 * room.height()) / (7.0 + 1.7 * count as f64)).clamp(3.0, 36.0);
    // Two stand side by side, and more on a level base.
    let angle = |state: usize| PI / 2.0 + PI / count as f64 + TAU * state as f64 / count as f64;
    let reach = if count == 2 { 1.4 * radius } else { 2.0 * radius + 16.0 };
    let unit = Vec::from_iter((0..count).map(|it| Point(0.0, 0.0).toward(angle(it), 1.0)));
    let stretch = |values: &dyn Fn(&Point) -> f64, from: f64, to: f64| {
        let (least, most) =
            unit.iter().map(values).fold((1.0_f64, -1.0_f64), |(a, b), it| (a.min(it), b.max(it)));
        let span = (to - from - 2.0 * reach).clamp(0.0, (room.width() - 2.0 * reach).max(0.0));
        Vec::from_iter(unit.iter().map(|it| {
            (from + to) / 2.0 + span * (values(it) - (least + most) / 2.0) / (most - least).max(0.1)
        }))
    };
    let (across, down) = (
        stretch(&|it| it.0, room.left, room.right),
        stretch(&|it| it.1, room.top, room.bottom + 0.4 * radius),
    );
    let place = |state: usize| Point(across[state], down[state]);

    for (from, row) in chain.rows.iter().enumerate() {
        let total: u64 = row.iter().sum();
        for (to, &weight) in row.iter().enumerate() {
            let chance = weight as f64 / total as f64;
            if weight == 0 || count > MOST_WITH_ALL_STEPS && chance < 0.1 {
                continue;
            }
            let outward = if count == 2 { -PI / 2.0 } else { angle(from) };
            let label = arrow(
                chart,
                [place(from), place(to)],
                radius,
                (from == to).then_some(outward),
                chance,
            );
            if count <= MOST_LABELLED {
                chart.write(
                    "odds",
                    (label.0, label.1),
                    Align::Middle,
                    odds(weight, total, chain.style),
                );
            }
        }
    }
    for (state, name) in chain.names.iter().enumerate() {
        let Point(x, y) = place(state);
        chart.disc(hue(state), (x, y), radius);
        let name = shortened(&visible_bytes(name.as_bytes()), 8);
        if text_width(&name) < 2.0 * radius + 16.0 && radius > 7.0 {
            chart.write("name", (x, y), Align::Middle, name);
        }
    }
}

/// A curve from one state to another, or a loop on the side `looping`. Gives the place for its label.
fn arrow(
    chart: &mut Chart,
    [from, to]: [Point; 2],
    radius: f64,
    looping: Option<f64>,
    chance: f64,
) -> Point {
    const BEND: f64 = 0.3;
    let straight = from.angle_to(to);
    let (leaving, arriving, pull) = match looping {
        Some(side) => (side - 0.55, side + 0.55, 1.55 * radius),
        None => (
            straight - BEND,
            straight + PI + BEND,
            ((to.0 - from.0).hypot(to.1 - from.1) - 2.0 * radius) / 3.0,
        ),
    };
    let weight = (chance * 4.0).ceil() as usize;
    let head = (6.0 + 1.5 * weight as f64).min(radius / 1.5);
    let (start, tip) = (from.toward(leaving, radius + 2.0), to.toward(arriving, radius + 2.0));
    let (end, first, second) =
        (tip.toward(arriving, head), start.toward(leaving, pull), tip.toward(arriving, pull));
    chart.path(format!("step weight-{weight}"), &format!("M{start}C{first} {second} {end}"));
    let [left, right] = [1.0, -1.0].map(|side| end.toward(arriving + side * PI / 2.0, head / 2.0));
    chart.path("arrowhead", &format!("M{tip}L{left}L{right}z"));
    // Nearer its start, so that arrows which cross keep their labels apart.
    let along: f64 = if looping.is_some() { 0.5 } else { 0.4 };
    let shares = [
        (1.0 - along).powi(3),
        3.0 * (1.0 - along).powi(2) * along,
        3.0 * (1.0 - along) * along * along,
        along.powi(3),
    ];
    let middle =
        [start, first, second, end].iter().zip(shares).fold(Point(0.0, 0.0), |sum, (it, share)| {
            Point(sum.0 + share * it.0, sum.1 + share * it.1)
        });
    let side = looping.unwrap_or(straight - PI / 2.0);
    middle.toward(side, 10.0 + 7.0 * side.cos().abs())
}
