//! A tile on a canvas. A pointer picks a pixel in it, or draws.

use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};
use yew::prelude::*;

use crate::app::runtime::Published;
use crate::app::runtime::image::strokes::extended;
use crate::app::state::settings::STROKES;
use crate::app::state::{Action, Cursor};
use crate::app::views::contexts::descriptor::PIXEL;
use crate::app::views::contexts::image::needs::ImageAtCursor;
use crate::app::views::contexts::image::tile::{Region, Tile};
use crate::app::widgets::components::{use_cell, use_size};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    /// The drawing so far, if the pointer draws.
    pub strokes: Option<String>,
    pub picture: ImageAtCursor,
    pub tile: Published<Tile>,
    pub label: &'static str,
}

/// Moves the cursor to a pixel. The header is the first step.
pub fn pick(dispatch: &Callback<Action>, [x, y]: [usize; 2]) {
    dispatch.emit(Action::set(PIXEL, x as u32 + 1));
    dispatch.emit(Action::Move(Cursor::Step(y + 2)));
}

/// Moves it so many pixels on, in the order that they are coded.
pub fn step_by(dispatch: &Callback<Action>, picture: &ImageAtCursor, pixels: isize) {
    let (map, from) = (&picture.map, picture.focus.map(|[x, y]| y * picture.map.width + x));
    let to = from.map_or(Some(0), |from| from.checked_add_signed(pixels));
    to.filter(|&it| it < map.records.len())
        .into_iter()
        .for_each(|it| pick(dispatch, [it % map.width, it / map.width]));
}

fn paint(canvas: &NodeRef, tile: &Tile, last: Option<[usize; 2]>, is_decoding: bool) -> Option<()> {
    let pen: CanvasRenderingContext2d =
        canvas.cast::<HtmlCanvasElement>()?.get_context("2d").ok()??.unchecked_into();
    let (colours, width) = (tile.colours(last, is_decoding), tile.region.cells()[0] as u32);
    pen.put_image_data(
        &ImageData::new_with_u8_clamped_array(Clamped(&colours), width).ok()?,
        0.0,
        0.0,
    )
    .ok()
}

fn pixel_at(canvas: &NodeRef, region: Region, event: &PointerEvent) -> Option<[usize; 2]> {
    let place = canvas.cast::<Element>()?.get_bounding_client_rect();
    let shares = [
        (f64::from(event.client_x()) - place.left()) / place.width(),
        (f64::from(event.client_y()) - place.top()) / place.height(),
    ];
    let along = |axis: usize| {
        ((shares[axis] * region.size[axis] as f64) as usize).min(region.size[axis] - 1)
    };
    Some([0, 1].map(|axis| region.corner[axis] + along(axis)))
}

#[component]
pub fn ImageCanvas(Props { dispatch, strokes, picture, tile, label }: &Props) -> Html {
    let (frame, canvas, region) = (use_node_ref(), use_node_ref(), tile.region);
    let (room, [width, height]) = (use_size(&frame), region.size.map(|it| it as f64));
    // Whole screen pixels for each of the image's keep its edges even.
    let zoom = (room.width.max(1.0) / width).min(room.height.max(1.0) / height);
    let zoom = if zoom >= 6.0 { zoom.floor() } else { zoom };
    let [shown_width, shown_height] = [width, height].map(|it| (it * zoom).max(1.0));
    use_effect_with(
        (canvas.clone(), tile.clone(), picture.last, picture.is_decoding),
        |(canvas, tile, last, is_decoding)| {
            paint(canvas, tile, *last, *is_decoding);
        },
    );
    use_effect_with((canvas.clone(), shown_width, shown_height), |(canvas, width, height)| {
        let css = format!("width:{width}px;height:{height}px");
        canvas.cast::<HtmlCanvasElement>().inspect(|it| it.style().set_css_text(&css));
    });

    let (is_drawing, drawn) = (strokes.is_some(), strokes.clone().unwrap_or_default());
    // The last point and the drawing so far, since moves can come faster than the picture follows.
    let held = use_cell::<Option<([usize; 2], String)>>();
    let on_pointer = {
        let (dispatch, canvas, held) = (dispatch.clone(), canvas.clone(), held.clone());
        Callback::from(move |event: PointerEvent| {
            let is_start = event.type_() == "pointerdown" && event.button() == 0;
            let earlier = held.take().filter(|_| event.buttons() == 1 && !is_start);
            let Some(pixel) =
                pixel_at(&canvas, region, &event).filter(|_| is_start || earlier.is_some())
            else {
                return;
            };
            canvas.cast::<Element>().inspect(|it| _ = it.set_pointer_capture(event.pointer_id()));
            let has_moved = earlier.as_ref().is_none_or(|it| it.0 != pixel);
            let mut strokes = earlier.map_or_else(|| drawn.clone(), |it| it.1);
            if has_moved && is_drawing {
                strokes = extended(&strokes, pixel, is_start);
                dispatch.emit(Action::set(STROKES, strokes.clone()));
            } else if has_moved {
                pick(&dispatch, pixel);
            }
            if is_start && is_drawing {
                dispatch.emit(Action::set(PIXEL, 0));
                dispatch.emit(Action::Move(Cursor::End));
            }
            held.set(Some((pixel, strokes)));
        })
    };
    let onkeydown = {
        let (dispatch, picture) = (dispatch.clone(), picture.clone());
        move |event: KeyboardEvent| {
            let row = picture.map.width as isize;
            let moves =
                [("ArrowLeft", -1), ("ArrowRight", 1), ("ArrowUp", -row), ("ArrowDown", row)];
            if let Some(&(_, pixels)) = moves.iter().find(|it| it.0 == event.key()) {
                event.prevent_default();
                step_by(&dispatch, &picture, pixels);
            }
        }
    };

    let outline = |class: &'static str, corner: [f64; 2], size: [f64; 2]| {
        let [x, y] =
            [0, 1].map(|axis| format!("{:.1}", (corner[axis] - region.corner[axis] as f64) * zoom));
        let [width, height] = size.map(|it| format!("{:.1}", it * zoom));
        html!(<rect {class} {x} {y} {width} {height} rx="2" />)
    };
    let mark = match picture.detail.as_ref().filter(|&detail| detail != tile) {
        Some(detail) => {
            Some((detail.region.corner.map(|it| it as f64), detail.region.size.map(|it| it as f64)))
        }
        None => picture.focus.filter(|_| !is_drawing).map(|pixel| {
            let side = (18.0 / zoom).max(1.0);
            (pixel.map(|it| it as f64 + 0.5 - side / 2.0), [side; 2])
        }),
    };
    let [across, down] = region.cells().map(|it| it.to_string());
    html! {
        <div ref={frame} class="image-frame">
            <canvas
                ref={canvas}
                class={classes!(is_drawing.then_some("drawn-on"), (zoom * region.scale as f64 > 1.9).then_some("enlarged"))}
                width={across}
                height={down}
                role="application"
                tabindex="0"
                aria-label={format!("{label}. The arrow keys move from pixel to pixel.")}
                onpointerdown={&on_pointer}
                onpointermove={on_pointer}
                {onkeydown}
            />
            <svg aria-hidden="true" width={format!("{shown_width:.1}")} height={format!("{shown_height:.1}")}>
                if let Some((corner, size)) = mark { {outline("halo", corner, size)}{outline("ring", corner, size)} }
            </svg>
        </div>
    }
}
