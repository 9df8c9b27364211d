//! The learning curves of orders 0 to 5 and PPM, with their figures at the cursor.

use yew::prelude::*;

use super::figure::ModelFigure;
use crate::app::format::table::{Row, Table, class_if, columns};
use crate::app::format::words::{counted, grouped, sentence};
use crate::app::runtime::Snapshot;
use crate::app::state::Action;
use crate::app::state::settings::LOCKED;
use crate::app::views::contexts::curves::{Curve, Curves, MOST_SYMBOLS};
use crate::app::views::contexts::descriptor::VIEW;
use crate::app::views::contexts::examples::LEARNING;
use crate::app::widgets::axes::Axis;
use crate::app::widgets::components::{Form, Plot, Rows, SidePanel};

/// In less text than this, only the lowest orders get anywhere.
const TELLING_LENGTH: usize = 2000;

pub fn figure(
    form: &Form,
    read: Option<(&Snapshot, &Result<Curves, crate::Error>)>,
) -> ModelFigure {
    let parts = read.map(|(snapshot, curves)| match curves {
        Ok(curves) => plot_and_table(form, snapshot, curves),
        Err(error) => {
            (html!(<p class="problem fill">{sentence(&error.to_string())}</p>), Html::default())
        }
    });
    let (picture, table) = parts.unzip();
    ModelFigure { picture, side: vec![SidePanel::new("At the cursor", table)] }
}

fn plot_and_table(form: &Form, snapshot: &Snapshot, curves: &Curves) -> (Html, Html) {
    let (at, length) = (snapshot.symbols().min(curves.length()), snapshot.trace().symbols().len());
    let cursor = (0 < at && at < curves.length()).then(|| (at as f64, "cursor".into()));
    let x = Axis { rules: Vec::from_iter(cursor), ..Axis::logarithmic("symbols read") };
    let y = Axis::linear("bits a symbol, lately");

    let best = curves.curves.iter().map(|curve| curve.lately(at)).fold(f64::INFINITY, f64::min);
    let row = |curve: &Curve| {
        let [lately, overall] =
            [curve.lately(at), curve.overall(at)].map(|bits| format!("{bits:.2}"));
        Row {
            class: class_if(curve.lately(at) == best, "used"),
            ..vec![curve.name.clone(), lately, overall].into()
        }
    };
    let headings = [("model", ""), ("lately", "number"), ("overall", "number")];
    let table = Table::of(columns(&headings), curves.curves.iter().filter(|_| at > 0).map(row));
    let limit = (length > MOST_SYMBOLS)
        .then(|| format!(" Only the first {} are read.", grouped(MOST_SYMBOLS)));
    let plot = html!(<Plot label="Bits a symbol against position, for each model. The table gives the values at the cursor." {x} {y} series={curves.series()} />);
    let table = html! {
        <>
            <p class="hint">
                {format!("Bits a symbol after {}, with no primer. “Lately” is the later half of them.", counted(at, "symbol"))}{limit}
            </p>
            <Rows label="Bits a symbol" {table} empty="Nothing has been read yet." />
            if length < TELLING_LENGTH && !form.setting(LOCKED) {
                <button onclick={form.dispatch.reform(|_| Action::Visit(VIEW.link_to(&LEARNING)))}>{"Long contexts need a long text: try one"}</button>
            }
        </>
    };
    (plot, table)
}
