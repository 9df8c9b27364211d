//! The measures of information, for JavaScript. `www/surprisal.d.ts` documents them.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::compression::information::belief::Belief;
use crate::compression::information::chain::Chain;
use crate::compression::information::joint::{Joint, JointEntropies};
use crate::compression::information::{cross_entropy, divergence, entropy};
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::check_length;

#[derive(Deserialize)]
struct Source {
    text: Option<String>,
    probabilities: Option<String>,
    believed: Option<String>,
    joint: Option<String>,
    chain: Option<String>,
}

#[derive(Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
enum Measures {
    Table { entropy: f64 },
    Wrong { entropy: f64, cross_entropy: f64, divergence: f64, reverse_divergence: f64 },
    Pairs { x: f64, y: f64, joint: f64, x_given_y: f64, y_given_x: f64, mutual: f64 },
    Chain { stationary: Vec<f64>, entropy: f64, rate: f64 },
}

#[wasm_bindgen(js_name = entropy)]
pub fn measure_entropy(source: JsValue) -> Result<JsValue, JsError> {
    let unclear = || {
        JsError::new(
            "the source must have one of “text”, “probabilities”, “joint” and “chain”, as a string",
        )
    };
    let source: Source = serde_wasm_bindgen::from_value(source).map_err(|_| unclear())?;
    let blame = |name: &str, cause: String| JsError::new(&format!("in “{name}”, {cause}"));
    let of_table = |truth: TypedTable| -> Result<Measures, JsError> {
        let Some(believed) = &source.believed else {
            return Ok(Measures::Table { entropy: entropy(&truth.probabilities()) });
        };
        let Belief { truth, believed } =
            Belief::read(&truth, believed).map_err(|it| blame("believed", it.cause))?;
        let (p, q) = (truth.probabilities(), believed.probabilities());
        Ok(Measures::Wrong {
            entropy: entropy(&p),
            cross_entropy: cross_entropy(&p, &q),
            divergence: divergence(&p, &q),
            reverse_divergence: divergence(&q, &p),
        })
    };
    let measures = match (&source.text, &source.probabilities, &source.joint, &source.chain) {
        (Some(text), None, None, None) => {
            check_length(text.len())?;
            of_table(TypedTable::of_text(text))?
        }
        (None, Some(table), None, None) => {
            of_table(TypedTable::read(table).map_err(|it| blame("probabilities", it.cause))?)?
        }
        (None, None, Some(table), None) => {
            let JointEntropies { x, y, joint, x_given_y, y_given_x, mutual } =
                Joint::read(table).map_err(|it| blame("joint", it.cause))?.entropies();
            Measures::Pairs { x, y, joint, x_given_y, y_given_x, mutual }
        }
        (None, None, None, Some(table)) => {
            let chain = Chain::read(table).map_err(|it| blame("chain", it.cause))?;
            Measures::Chain {
                entropy: entropy(&chain.stationary),
                rate: chain.rate(),
                stationary: chain.stationary,
            }
        }
        _ => return Err(unclear()),
    };
    Ok(serde_wasm_bindgen::to_value(&measures)?)
}
