//! The plot of size against window. It takes many runs, so it waits for a pause in the typing.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::view::in_slices;
use crate::app::format::words::grouped;
use crate::app::views::dictionary::plots::{SAMPLE, WindowSweep};
use crate::app::widgets::axes::{Axis, Series};
use crate::app::widgets::components::{AppProps, Plot};

/// In milliseconds.
const PAUSE: u32 = 150;

#[component]
pub fn Sweep(AppProps { app }: &AppProps) -> Html {
    let (spec, text) = (app.state.leading_spec(), app.state.bytes());
    let (points, is_long) = (use_state_eq(Vec::new), text.len() > SAMPLE);
    let setter = points.setter();
    use_effect_with((spec.clone().with("window", 1).ok(), text), move |(spec, text)| {
        let is_wanted = Rc::new(Cell::new(true));
        let (spec, text, wanted) = (spec.clone(), text.clone(), is_wanted.clone());
        spawn_local(async move {
            TimeoutFuture::new(PAUSE).await;
            let Some(spec) = spec.filter(|_| wanted.get()) else { return };
            let mut sweep = WindowSweep::new(spec, &text);
            in_slices(|| !wanted.get() || sweep.work()).await;
            if wanted.get() {
                setter.set(sweep.points);
            }
        });
        move || is_wanted.set(false)
    });

    let window = spec.integer("window");
    let rules = vec![(window.into(), grouped(window as usize))];
    let x = Axis { rules, range: Some((1.0, 65536.0)), ..Axis::logarithmic("window") };
    let y = Axis::linear(if is_long { "bits for the first 200 KB" } else { "bits" });
    let sizes = Vec::from_iter(points.iter().map(|(window, bits)| format!("{window}: {bits}")));
    let label = format!("The size in bits for each window. {}", sizes.join(", "));
    html!(<Plot {label} {x} {y} series={vec![Series { points: (*points).clone(), ..Series::default() }]} />)
}
