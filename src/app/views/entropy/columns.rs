//! Columns as wide as something is likely and as high as it is surprising, so that an area is a mean.

use std::ops::Range;

use super::chart::{Area, Chart, Grip, Handle, hue, in_turn, text_width};
use crate::app::format::words::shortened;
use crate::app::widgets::diagram::Align;

/// In pixels: the room for the axis, for the names, and between two handles.
const AXIS: f64 = 26.0;
const NAMES: f64 = 46.0;
const HANDLES_APART: f64 = 20.0;

pub struct Columns {
    /// From 0 bits to the most.
    pub plot: Area,
    pub most: f64,
    pub places: Vec<Area>,
    /// How high each is drawn so far, which a label must clear.
    pub heights: Vec<f64>,
    /// What a further label must keep off.
    labels: Vec<Area>,
}

impl Columns {
    /// Draws the axis, which has room for `highest` bits.
    pub fn new(chart: &mut Chart, room: Area, shares: &[f64], highest: f64) -> Self {
        let plot = Area {
            left: room.left + AXIS,
            top: room.top + 24.0,
            right: room.right - 14.0,
            bottom: room.bottom - NAMES,
        };
        let most = if highest > 2.0 {
            (highest + 0.01).ceil()
        } else {
            (2.0 * highest + 0.3).ceil().max(2.0) / 2.0
        };
        let places = in_turn(shares).into_iter().map(|it| plot.across(it)).collect();
        let columns =
            Self { plot, most, places, heights: vec![0.0; shares.len()], labels: Vec::new() };
        let step = if most <= 2.0 { 0.5 } else { (24.0 * most / plot.height().max(1.0)).ceil() };
        for bits in (0..).map(|it| f64::from(it) * step).take_while(|&it| it <= most) {
            chart.level("grid", plot.left..plot.right, columns.y(bits));
            chart.write(
                "quiet",
                (plot.left - if bits == 0.0 { 10.0 } else { 5.0 }, columns.y(bits)),
                Align::End,
                bits.to_string(),
            );
        }
        chart.write("quiet", (room.left, room.top + 7.0), Align::Start, "bits");
        columns
    }

    pub fn y(&self, bits: f64) -> f64 {
        self.plot.bottom - self.plot.height() * (bits / self.most).min(1.0)
    }

    /// The part of a column between two heights.
    pub fn part(&mut self, index: usize, bits: Range<f64>) -> Area {
        self.heights[index] = self.heights[index].max(bits.end);
        Area { top: self.y(bits.end), bottom: self.y(bits.start), ..self.places[index].spaced() }
    }

    /// Fills a column, and writes the first of its `labels` that fits near its foot.
    pub fn fill(&mut self, chart: &mut Chart, index: usize, bits: f64, labels: &[&str]) {
        let part = self.part(index, 0.0..bits);
        chart.path(hue(index), &part.outline());
        let bottom = part.bottom - (part.height() / 4.0).min(10.0);
        let foot = Area { top: part.top.max(bottom - 18.0), bottom, ..part };
        if chart.fit("inside", foot, labels) {
            self.labels.push(foot);
        }
    }

    /// Under each column for which there is room: its name, and under that its share.
    pub fn name(&self, chart: &mut Chart, name: impl Fn(usize) -> [String; 2]) {
        let mut taken = self.plot.left - AXIS;
        for (index, place) in self.places.iter().enumerate().filter(|it| it.1.width() >= 5.0) {
            let ([name, share], x) = (name(index), place.middle().0);
            let name = shortened(&name, 12);
            // A label may lean over its neighbours, as far as they can spare.
            let next = self
                .places
                .get(index + 1)
                .map_or(place.right + 18.0, |it| it.left + (it.width() / 2.0 - 20.0).max(2.0));
            let after = self
                .places
                .get(index + 1)
                .filter(|_| name.chars().count() > 1)
                .map_or(f64::MAX, |it| it.middle().0 - 22.0);
            let x = x
                .min((after - text_width(&name) / 2.0).max(place.left + 6.0))
                .max(taken + text_width(&name) / 2.0)
                .min(place.right);
            let fits = |words: &str| {
                x - text_width(words) / 2.0 >= taken - 0.01 && x + text_width(words) / 2.0 <= next
            };
            if fits(&name) {
                let share = if fits(&share) { share } else { String::new() };
                taken = x + text_width(&name).max(text_width(&share)) / 2.0 + 4.0;
                chart.write("name", (x, place.bottom + 20.0), Align::Middle, name);
                chart.write("quiet", (x, place.bottom + 37.0), Align::Middle, share);
            }
        }
    }

    /// A line across all the columns, with its label where that hides the least.
    pub fn rule(&mut self, chart: &mut Chart, class: &'static str, bits: f64, labels: &[&str]) {
        let (plot, y) = (self.plot, self.y(bits));
        chart.level(&format!("rule {class}"), plot.left..plot.right, y);
        // Each choice of words, place and distance from the line, with what it costs to prefer it.
        let mut spots = Vec::new();
        for (words, brevity) in labels.iter().zip([0.0, 700.0]) {
            let width = 1.04 * text_width(words) + 8.0;
            for (step, (rise, distance)) in (0..=8).flat_map(|step| {
                [(-13.0, 0.0), (13.0, 300.0), (-36.0, 500.0), (-62.0, 900.0)].map(|it| (step, it))
            }) {
                let left =
                    plot.left + 2.0 + (plot.width() - width - 4.0).max(0.0) * f64::from(step) / 8.0;
                let spot = Area {
                    left,
                    right: left + width,
                    top: y + rise - 10.0,
                    bottom: y + rise + 10.0,
                };
                let is_outside = spot.right > plot.right + 14.0
                    || spot.top < plot.top - 8.0
                    || spot.bottom > plot.bottom - 8.0;
                spots.push((*words, spot, brevity + distance + if is_outside { 1e6 } else { 0.0 }));
            }
        }
        let overlap = |a: Area, b: Area| {
            (a.right.min(b.right) - a.left.max(b.left)).max(0.0)
                * (a.bottom.min(b.bottom) - a.top.max(b.top)).max(0.0)
        };
        let cost = |&(_, spot, preference): &(&str, Area, f64)| {
            let columns = self
                .places
                .iter()
                .zip(&self.heights)
                .map(|(place, &bits)| overlap(spot, Area { top: self.y(bits), ..*place }));
            // A label beyond another line would be taken for that line's.
            let way = Area { bottom: spot.bottom.max(y), ..spot };
            let labels = self.labels.iter().map(|it| 20.0 * overlap(way, *it));
            (columns.chain(labels).sum::<f64>() + preference) as u64
        };
        let Some((words, spot, _)) = spots.into_iter().min_by_key(cost) else { return };
        if spot.bottom < y - 6.0 {
            chart.path(
                "guide",
                &format!("M{:.1} {:.1}V{y:.1}", spot.left + 10.0, spot.bottom - 1.0),
            );
        }
        self.labels.extend([spot, Area { top: y - 1.0, bottom: y + 1.0, ..plot }]);
        chart.write(class, (spot.left + 4.0, spot.middle().1), Align::Start, words);
    }

    /// Keeps labels off something that is drawn over the columns.
    pub fn reserve(&mut self, area: Area) {
        self.labels.push(area);
    }
}

/// A handle on each border between `places` that has room for one. `describe` gives a name and a share.
pub fn border_handles(
    chart: &mut Chart,
    places: &[Area],
    y: f64,
    grip: fn(usize) -> Grip,
    describe: impl Fn(usize) -> [String; 2],
) {
    let (Some(first), Some(last)) = (places.first(), places.last()) else { return };
    let (scale, mut taken) = (first.left..last.right, f64::MIN);
    for (index, place) in places[..places.len() - 1].iter().enumerate() {
        // A short table keeps all its handles, so that none goes while it is held.
        if places.len() > 8 && place.right - taken < HANDLES_APART {
            continue;
        }
        taken = place.right;
        let ([name, share], [next, next_share]) = (describe(index), describe(index + 1));
        let table =
            if matches!(grip(index), Grip::Belief(_)) { "Believed border" } else { "Border" };
        chart.handles.push(Handle {
            grip: grip(index),
            x: place.right,
            y,
            value: (place.right - scale.start) / (scale.end - scale.start),
            scale: scale.clone(),
            label: format!("{table} between {name} and {next}"),
            reading: format!("{name} {share}, {next} {next_share}"),
        });
    }
}
