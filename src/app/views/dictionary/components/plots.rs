//! The two plots: the compression ratio along the text, and the size for each window.

use yew::prelude::*;

use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::widgets::axes::{Axis, Series};
use crate::app::widgets::components::Plot;
use crate::compression::method::registry::dictionary::WINDOW;

pub fn ratio_plot(snapshot: &Snapshot, series: Vec<Series>) -> Html {
    if series[0].points.is_empty() {
        return html!(<p class="hint">{"Nothing yet."}</p>);
    }
    let x = Axis {
        rules: vec![(snapshot.symbols() as f64, String::new())],
        ..Axis::linear("symbols read")
    };
    let last = series[0].points.last().map_or(0.0, |point| point.1);
    let marks = series[1..].iter().map(|it| format!("; {}: {}", it.name, it.points.len()));
    let label = format!(
        "The compression ratio along the text. It ends at {last:.2}{}",
        String::from_iter(marks)
    );
    html!(<Plot {label} {x} y={Axis::linear("plain size ÷ size so far")} {series} />)
}

pub fn sweep_plot(snapshot: &Snapshot, points: &[(f64, f64)], is_whole: bool) -> Html {
    let window = snapshot.trace().spec.values().value(WINDOW);
    let rules = vec![(window.into(), grouped(window as usize))];
    let x = Axis { rules, range: Some((1.0, 65536.0)), ..Axis::logarithmic("window") };
    let y = Axis::linear(if is_whole { "bits" } else { "bits for the first 200 KB" });
    let sizes = Vec::from_iter(points.iter().map(|(window, bits)| format!("{window}: {bits}")));
    let label = format!("The size in bits for each window. {}", sizes.join(", "));
    html!(<Plot {label} {x} {y} series={vec![Series { points: points.to_vec(), ..Series::default() }]} />)
}
