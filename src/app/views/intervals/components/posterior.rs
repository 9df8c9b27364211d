//! What the bent coin's model believes about the bias, after the tosses so far.

use yew::prelude::*;

use crate::app::format::words::probability;
use crate::app::widgets::axes::{Axis, Mark, Series};
use crate::app::widgets::components::Plot;
use crate::compression::model::bent_coin::BentCoin;

const POINTS: u32 = 200;

pub fn plot(coin: &BentCoin) -> Html {
    // After many tosses the peak is narrower than the gap between points.
    let mut biases = Vec::from_iter(
        (0..=POINTS)
            .map(|it| f64::from(it) / f64::from(POINTS))
            .chain(coin.mode().map(|it| it.value())),
    );
    biases.sort_by(f64::total_cmp);
    let points = biases.into_iter().map(|bias| (bias, coin.posterior(bias))).collect();
    let named = [("mode", coin.mode()), ("mean", Some(coin.mean()))];
    let rules = Vec::from_iter(
        named
            .into_iter()
            .filter_map(|(name, at)| Some((at?.value(), format!("{name} {}", probability(at?))))),
    );
    let label = format!(
        "The posterior of the bias: {}",
        Vec::from_iter(rules.iter().map(|rule| rule.1.as_str())).join(", ")
    );
    let x =
        Axis { range: Some((0.0, 1.0)), rules, ..Axis::linear("the chance that a toss gives a") };
    let series = vec![Series { points, mark: Mark::Area, ..Series::default() }];
    html!(<Plot {label} {x} y={Axis::linear("posterior, as a share of its peak")} {series} />)
}
