//! The JavaScript API. `www/surprisal.d.ts` documents it.

use js_sys::{Array, Object, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::api::decode_bits;
use crate::compression::method::common::PRIMER;
use crate::compression::method::{Kind, Named, Parameter, Spec, registry};
use crate::compression::model::gpt2::forecast::has_forecasters;
use crate::compression::model::gpt2::weights_file;
use crate::compression::text::check_length;
use crate::compression::text::primer;

#[derive(Serialize)]
struct MethodInfo {
    name: &'static str,
    title: &'static str,
    summary: &'static str,
    parameters: Vec<ParameterInfo>,
}

#[derive(Serialize)]
struct ParameterInfo {
    name: &'static str,
    summary: &'static str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    default: JsValue,
    choices: Option<Vec<&'static str>>,
    min: Option<f64>,
    max: Option<f64>,
}

#[derive(Serialize)]
struct Code {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
    bits: usize,
    length: usize,
}

#[derive(Serialize)]
struct Trace<'a> {
    steps: Vec<Step<'a>>,
}

#[derive(Serialize)]
struct Step<'a> {
    start: usize,
    end: usize,
    cost: f64,
    bits: &'a str,
    token: &'a [u32],
}

#[wasm_bindgen]
pub fn methods() -> Result<JsValue, JsError> {
    let methods = registry::methods().map(|method| MethodInfo {
        name: method.name,
        title: method.title,
        summary: method.summary,
        parameters: method.parameters.iter().map(describe).collect(),
    });
    Ok(serde_wasm_bindgen::to_value(&Vec::from_iter(methods))?)
}

#[wasm_bindgen]
pub fn encode(text: &JsValue, spec: &JsValue) -> Result<JsValue, JsError> {
    let crate::api::Code { bytes, bits, length } =
        crate::api::encode(&read_text(text)?, &read_spec(spec)?)?;
    Ok(serde_wasm_bindgen::to_value(&Code { bytes: bytes[..].into(), bits, length })?)
}

#[wasm_bindgen]
pub fn decode(code: &JsValue, spec: &JsValue) -> Result<Vec<u8>, JsError> {
    let field = |name: &str| Reflect::get(code, &name.into()).unwrap_or_default();
    let count = |name: &str| match field(name) {
        value if value.is_undefined() => Ok(None),
        value => match value.as_f64() {
            Some(number) if number >= 0.0 && number.fract() == 0.0 => Ok(Some(number as usize)),
            _ => Err(JsError::new(&format!("the code's “{name}” must be a whole number"))),
        },
    };
    let bytes = field("bytes").dyn_into::<Uint8Array>();
    let bytes = bytes.map_err(|_| JsError::new("the code's “bytes” must be a Uint8Array"))?;
    check_length(bytes.length() as usize / 16)?;
    let bits = count("bits")?.unwrap_or(bytes.length() as usize * 8);
    Ok(decode_bits(&bytes.to_vec(), bits, count("length")?, &read_spec(spec)?)?)
}

#[wasm_bindgen]
pub fn trace(text: &JsValue, spec: &JsValue) -> Result<JsValue, JsError> {
    let trace = crate::api::trace(&read_text(text)?, &read_spec(spec)?)?;
    let steps = trace.steps.iter().map(|crate::api::Step { start, end, cost, bits, token }| Step {
        start: *start,
        end: *end,
        cost: *cost,
        bits,
        token,
    });
    Ok(serde_wasm_bindgen::to_value(&Trace { steps: steps.collect() })?)
}

/// The name of the spec's primer, if that has not been loaded.
#[wasm_bindgen(js_name = missingPrimer)]
pub fn missing_primer(spec: &JsValue) -> Result<Option<String>, JsError> {
    let name =
        read_spec(spec)?.get(PRIMER).filter(|it| it.is_fetched()).map(|it| it.name().to_owned());
    Ok(name.filter(|name| primer::supplied(name).is_none()))
}

/// The name of the file of weights, if the spec needs it and it has not been loaded.
#[wasm_bindgen(js_name = missingWeights)]
pub fn missing_weights(spec: &JsValue) -> Result<Option<String>, JsError> {
    let is_missing = read_spec(spec)?.model_method().needs_weights() && !has_forecasters();
    Ok(is_missing.then(|| weights_file::NAME.into()))
}

#[wasm_bindgen(js_name = needsInterpreter)]
pub fn needs_interpreter(spec: &JsValue) -> Result<bool, JsError> {
    Ok(read_spec(spec)?.model_method().runs_program())
}

fn describe(parameter: &Parameter) -> ParameterInfo {
    let Parameter { name, summary, kind, default, .. } = *parameter;
    let (min, max) = match kind {
        Kind::Integer { min, max } => Some((min.into(), max.into())),
        Kind::Decimal { min, max } => Some((min, max)),
        _ => None,
    }
    .unzip();
    let default = match default.parse::<f64>() {
        Ok(number) if min.is_some() => number.into(),
        _ if matches!(kind, Kind::Flag) => (default == "true").into(),
        _ => default.into(),
    };
    let choices = matches!(kind, Kind::Choice(_) | Kind::Model(_)).then(|| kind.choices());
    ParameterInfo { name, summary, default, choices, min, max }
}

fn read_text(text: &JsValue) -> Result<Vec<u8>, JsError> {
    if let Some(bytes) = text.dyn_ref::<Uint8Array>() {
        check_length(bytes.length() as usize)?;
        return Ok(bytes.to_vec());
    }
    let text = text
        .as_string()
        .ok_or_else(|| JsError::new("the text must be a string or a Uint8Array"))?;
    Ok(text.into_bytes())
}

/// One of them must be `needed`.
pub fn read_pairs(spec: &JsValue, needed: &str) -> Result<Vec<(String, String)>, JsError> {
    let unnamed = || JsError::new(&format!("the spec must be an object that names its “{needed}”"));
    let mut pairs = Vec::new();
    for entry in Object::entries(spec.dyn_ref().ok_or_else(unnamed)?) {
        let entry: Array = entry.unchecked_into();
        let (name, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        let scalar =
            value.as_f64().map(|it| it.to_string()).or(value.as_bool().map(|it| it.to_string()));
        match value.as_string().or(scalar) {
            Some(value) => pairs.push((name, value)),
            None if value.is_undefined() => {}
            None => {
                return Err(JsError::new(&format!("“{name}” must be a string, number or boolean")));
            }
        }
    }
    if pairs.iter().any(|it| it.0 == needed) { Ok(pairs) } else { Err(unnamed()) }
}

fn read_spec(spec: &JsValue) -> Result<Spec, JsError> {
    let mut pairs = read_pairs(spec, "method")?;
    let (_, method) = pairs.remove(pairs.iter().position(|it| it.0 == "method").unwrap_or(0));
    let mut spec = Spec::new(&method)?;
    match spec.set_all(pairs.iter().map(|(name, value)| (name.as_str(), value.as_str()))).pop() {
        Some(error) => Err(error.into()),
        None => Ok(spec),
    }
}
