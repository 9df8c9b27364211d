//! Practice's problems for JavaScript.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::api::read_pairs;
use crate::app::views::practice::descriptor::EXERCISE;
use crate::app::views::practice::homework::assignment::choice_of;
use crate::compression::pause::block_on;

#[derive(Serialize)]
struct PosedProblem {
    title: String,
    rules: Vec<String>,
    givens: Vec<Given>,
    questions: Vec<PosedQuestion>,
}

#[derive(Serialize)]
struct Given {
    name: &'static str,
    value: String,
}

#[derive(Serialize)]
struct PosedQuestion {
    prompt: String,
    answer: String,
}

#[wasm_bindgen]
pub fn problem(spec: &JsValue) -> Result<JsValue, JsError> {
    let pairs = read_pairs(spec, EXERCISE.name)?;
    let item = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    let problem = block_on(choice_of(&item).map_err(|it| JsError::new(&it))?.set())?;
    let sheet = problem.sheet(&[]);
    let text = problem.given_text(false);
    let givens =
        sheet.givens.into_iter().chain(text).map(|(name, value)| Given { name, value }).collect();
    let questions = sheet
        .questions
        .into_iter()
        .map(|it| PosedQuestion { prompt: it.prompt, answer: it.answer })
        .collect();
    Ok(serde_wasm_bindgen::to_value(&PosedProblem {
        title: problem.title(),
        rules: sheet.rules,
        givens,
        questions,
    })?)
}
