//! The Contexts view when it shows an image.

use yew::prelude::*;

use super::image_canvas::ImageCanvas;
use super::image_pixel::pixel;
use super::image_sizes::sizes;
use crate::app::browser::transfer::download;
use crate::app::format::words::{grouped, percent};
use crate::app::state::Action;
use crate::app::state::settings::{LOCKED, NOISE, STROKES, THRESHOLD};
use crate::app::views::contexts::descriptor::{ImageTool, TOOL};
use crate::app::views::contexts::image::needs::{ImageAtCursor, ImageData};
use crate::app::widgets::components::{
    Folded, Form, MainAndSide, Panel, SidePanel, ViewProps, code_strip, slider, use_cell,
};
use crate::compression::image::binary_coder::BinaryCoder;
use crate::compression::method::registry::images::JBIG;

/// In percent. A little noise already does much.
const NOISE_STOPS: [f64; 10] = [0.0, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0];

#[component]
pub fn ImageBody(ViewProps { form, data }: &ViewProps<ImageData>) -> Html {
    let is_jbig = *form.spec.method() == JBIG;
    let shown = |draw: &dyn Fn(&ImageAtCursor) -> Html, otherwise: &'static str| {
        data.picture
            .as_ref()
            .map(|it| it.as_ref().map_or(html!(<p class="hint fill">{otherwise}</p>), draw))
    };
    let code = data.snapshot.clone().map(|snapshot| code_strip(&form.dispatch, &snapshot));
    let content = shown(&|it| image(form, it), "There are no rows to draw.")
        .map(|image| html!(<>{image}{code.unwrap_or_default()}</>));

    let sent = data.sent.clone().filter(|sent| !sent.bits.is_empty());
    let save = {
        let (sent, name) = (sent.clone(), format!("{}.jbg", data.name));
        move |_| sent.iter().for_each(|sent| download(&name, sent.bits.to_bits().bytes()))
    };
    // The slider must stay in the hand while the image is made again.
    let has_threshold = data.image.as_ref().map(|it| it.has_threshold);
    let kept_threshold = use_cell();
    has_threshold.into_iter().for_each(|it| kept_threshold.set(it));
    let threshold = form.setting(THRESHOLD);
    let controls = html! {
        <>
            {form.methods(Folded::MinorParameters)}
            <div class="controls">
                if kept_threshold.get() {
                    {slider(THRESHOLD, Vec::from_iter(1..=255), threshold, threshold.to_string(), form.dispatch.reform(|it| Action::set(THRESHOLD, it)))}
                }
                if !form.setting(LOCKED) {
                    if !form.string(STROKES).is_empty() { <button onclick={form.on(Action::set(STROKES, String::new()).undoable())}>{"Erase"}</button> }
                    {form.switch(TOOL)}
                }
                if is_jbig { <button disabled={sent.is_none()} onclick={save}>{"Download .jbg"}</button> }
            </div>
        </>
    };

    let noise = form.setting(NOISE);
    let set_noise = form.dispatch.reform(|it| Action::set(NOISE, it));
    let noise_slider = slider(NOISE, NOISE_STOPS.into(), noise, format!("{noise}%"), set_noise);
    let table =
        data.sizes.as_ref().zip(data.image.as_ref()).map(|(it, image)| sizes(it, image.text.len()));
    let side = vec![
        SidePanel::new("This pixel", shown(&|it| pixel(&form.dispatch, it), "Nothing yet.")),
        SidePanel::new("Sizes and noise", table).with_controls(noise_slider),
    ];
    let first = usize::from(!is_jbig || noise > 0.0);
    html! {
        <>
            <MainAndSide key={is_jbig.to_string()} class="contexts image" {side} {first}><Panel title="Contexts" {controls} {content} /></MainAndSide>
        </>
    }
}

fn image(form: &Form, picture: &ImageAtCursor) -> Html {
    let (map, noise) = (&picture.map, form.setting(NOISE));
    let strokes = (form.setting(TOOL) == ImageTool::Draw && !form.setting(LOCKED))
        .then(|| form.setting(STROKES));
    let canvas = |tile, label| html!(<ImageCanvas dispatch={&form.dispatch} strokes={strokes.clone()} picture={picture.clone()} {tile} {label} />);
    let noisy = if noise > 0.0 { format!(", {noise}% of them flipped") } else { String::new() };
    let share = percent(map.adaptations as f64 / map.records.len() as f64);
    let is_tall = map.height > map.width;
    html! {
        <>
            <div class={classes!("image-frames", is_tall.then_some("tall"))}>
                {canvas(picture.whole.clone(), "The image")}
                if let Some(detail) = &picture.detail { {canvas(detail.clone(), "A detail of the image")} }
            </div>
            <p class="image-key hint">
                <span>{format!("{} × {} pixels{noisy}", grouped(map.width), grouped(map.height))}</span>
                if map.coder == BinaryCoder::Qm {
                    <span>{"A pixel's cost: 0"}<i class="by-cost" />{"4+ bits"}</span>
                } else {
                    <span><i class="by-adaptation" />{format!("A state moved at only these: {share}")}</span>
                }
            </p>
        </>
    }
}
