//! What a plot shows, and where its ticks go.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mark {
    #[default]
    Line,
    /// A line with the area under it filled.
    Area,
    Dots,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
    pub mark: Mark,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub label: &'static str,
    pub is_logarithmic: bool,
    /// Without one, it runs from 0 (or the least value, if logarithmic) to the greatest value.
    pub range: Option<(f64, f64)>,
    /// Values to mark with a line across the plot, and their names.
    pub rules: Vec<(f64, String)>,
}

impl Axis {
    pub fn linear(label: &'static str) -> Self {
        Self { label, ..Self::default() }
    }

    pub fn logarithmic(label: &'static str) -> Self {
        Self { label, is_logarithmic: true, ..Self::default() }
    }

    /// Fits the axis to `values`, with at most about `most_ticks` ticks.
    pub fn fit(&self, values: impl Iterator<Item = f64>, most_ticks: f64) -> Scale {
        let is_logarithmic = self.is_logarithmic;
        let values = values.chain(self.rules.iter().map(|rule| rule.0));
        let usable = values.filter(|&it| it.is_finite() && (it > 0.0 || !is_logarithmic));
        let spread = usable.fold(None, |span, it| match span {
            Some((least, most)) => Some((it.min(least), it.max(most))),
            None => Some((it, it)),
        });
        let (least, most) = self.range.or(spread).unwrap_or((1.0, 1.0));
        if is_logarithmic {
            let most = most.max(least * 2.0);
            let every = ((most / least).log10() / most_ticks).ceil().max(1.0) as usize;
            let leading: &[f64] =
                if (most / least).log10() * 3.0 < most_ticks { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let powers = (least.log10().floor() as i32..=most.log10().ceil() as i32).step_by(every);
            let round =
                powers.flat_map(|power| leading.iter().map(move |it| it * 10_f64.powi(power)));
            let ticks = round.filter(|it| (least..=most).contains(it)).collect();
            return Scale { least, most, is_logarithmic, ticks };
        }
        let least = if self.range.is_some() { least } else { least.min(0.0) };
        let rough = if most > least { most - least } else { 1.0 } / most_ticks.max(1.0);
        let power = 10_f64.powf(rough.log10().floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().find(|it| it * power >= rough).unwrap_or(10.0) * power;
        let most =
            if self.range.is_some() { most } else { (most / step).ceil() * step }.max(least + step);
        let counts = (least / step).ceil() as i64..=(most / step + 1e-9).floor() as i64;
        Scale { least, most, is_logarithmic, ticks: counts.map(|it| it as f64 * step).collect() }
    }
}

pub struct Scale {
    least: f64,
    most: f64,
    is_logarithmic: bool,
    pub ticks: Vec<f64>,
}

impl Scale {
    /// How far along the axis a value lies, from 0 to 1.
    pub fn place(&self, value: f64) -> f64 {
        let along = |it: f64| if self.is_logarithmic { it.max(self.least).ln() } else { it };
        ((along(value) - along(self.least)) / (along(self.most) - along(self.least)))
            .clamp(0.0, 1.0)
    }
}

/// A round number in few characters: 0.2, 50, 10k, 1M.
pub fn tick_label(value: f64) -> String {
    let (number, unit) = match value.abs() {
        1e6.. => (value / 1e6, "M"),
        1e3.. => (value / 1e3, "k"),
        _ => (value, ""),
    };
    format!("{}{unit}", (number * 1e6).round() / 1e6)
}
