//! A figure as a file that looks the same without the page's stylesheet.

use std::iter::{from_fn, once, successors};
use std::rc::Rc;

use js_sys::{Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, Node};

use super::offer::{Content, Format, Offer};
use super::sources::{ExportSources, VectorDrawing};
use crate::app::browser::elements::{all, blank_canvas};
use crate::app::browser::window::window;
use crate::app::format::colour::portable;
use crate::app::format::export::escape::markup;
use crate::app::format::export::file::Pieces;
use crate::app::geometry::Size;
use crate::app::widgets::zoom::pen::SvgPen;

/// Styles that are written out as attributes, wherever they differ from the parent's.
const INHERITED: [&str; 16] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "visibility",
    "font-family",
    "font-size",
    "font-style",
    "font-weight",
    "text-anchor",
    "dominant-baseline",
];

/// Styles that are not inherited, each with the value that goes without saying.
const OWN: [(&str, &str); 3] = [("opacity", "1"), ("transform", "none"), ("display", "inline")];

/// Attributes that mean something only in the page begin with these.
const PAGE_ONLY: [&str; 7] = ["class", "pathLength", "style", "role", "tabindex", "aria-", "data-"];

/// In pixels.
const MARGIN: f64 = 8.0;

/// A PNG of a drawing has this many pixels for each on the page, unless a side would pass the limit.
const SHARPNESS: f64 = 2.0;
const LONGEST_SIDE: f64 = 8192.0;

pub fn offer(element: Element, sources: &ExportSources, panel_title: &str) -> Offer {
    let format = |title, extension, content: fn(&Element) -> Content| {
        let element = element.clone();
        Format::new(title, extension, move || content(&element))
    };
    let formats = match element.local_name().as_str() {
        "canvas" => {
            let svg = sources.drawing().map(|drawing| {
                let canvas = element.clone();
                Format::new("SVG", "svg", move || {
                    Content::Text(Box::new(once(canvas_as_svg(&canvas, &drawing))))
                })
            });
            svg.into_iter()
                .chain([format("PNG", "png", |it| Content::Canvas(it.clone()))])
                .collect()
        }
        _ => vec![
            format("SVG", "svg", |it| Content::Text(svg_file(it))),
            format("PNG", "png", |it| Content::PaintedSvg(svg_file(it))),
        ],
    };
    Offer { title: panel_title.to_owned(), caption: "Figure".into(), formats }
}

fn canvas_as_svg(canvas: &Element, drawing: &VectorDrawing) -> String {
    let size = Size { width: canvas.client_width().into(), height: canvas.client_height().into() };
    let mut pen = SvgPen::new(size, &canvas.get_attribute("aria-label").unwrap_or_default());
    drawing(&mut pen);
    pen.finish()
}

/// The drawing on the page's background, with the key from its `figcaption`.
fn svg_file(drawing: &Element) -> Pieces {
    let figure = drawing.closest("figure").ok().flatten();
    let keys = Vec::from_iter(figure.iter().flat_map(|it| all(it, "figcaption svg")));
    let frame = figure.filter(|_| !keys.is_empty()).unwrap_or_else(|| drawing.clone());
    let frame = frame.get_bounding_client_rect();
    let (left, top) = (frame.left() - MARGIN, frame.top() - MARGIN);
    let [width, height] = [frame.width(), frame.height()].map(|it| (it + 2.0 * MARGIN).ceil());
    let opening = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\"><title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        markup(&drawing.get_attribute("aria-label").unwrap_or_default()),
        background(drawing),
    );
    let names = String::from_iter(keys.iter().filter_map(|key| {
        let (entry, at) = (key.parent_element()?, key.get_bounding_client_rect());
        let styles = styles(&entry);
        Some(format!(
            "<text x=\"{:.1}\" y=\"{:.1}\" dominant-baseline=\"central\" fill=\"{}\" \
             font-family=\"{}\" font-size=\"{}\">{}</text>\n",
            at.right() + 5.0 - left,
            at.top() + at.height() / 2.0 - top,
            styles("color"),
            markup(&styles("font-family")),
            styles("font-size"),
            markup(&entry.text_content()?),
        ))
    }));
    let placed = Vec::from_iter(once(drawing).chain(&keys).map(|it| placed(it, left, top)));
    Box::new(once(opening).chain(placed.into_iter().flatten()).chain(once(names + "</svg>\n")))
}

enum Task {
    /// A node, and its parent's inherited styles.
    Open(Node, Rc<[String]>),
    Write(String),
}

/// An `svg` element where it stands in the figure, a tag at a time.
fn placed(svg: &Element, left: f64, top: f64) -> Pieces {
    let at = svg.get_bounding_client_rect();
    // A panel may be zoomed, so its own pixels need not be the page's.
    let own = || format!("0 0 {} {}", svg.client_width(), svg.client_height());
    let view = markup(&svg.get_attribute("viewBox").unwrap_or_else(own));
    let opening = format!(
        "<svg x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" viewBox=\"{view}\">",
        at.left() - left,
        at.top() - top,
        at.width(),
        at.height(),
    );
    let mut tasks = vec![Task::Write("</svg>\n".into())];
    tasks.extend(children(svg, Rc::default()));
    let inside = from_fn(move || match tasks.pop()? {
        Task::Write(text) => Some(text),
        Task::Open(node, parent) => Some(match node.dyn_ref::<Element>() {
            None => markup(&node.text_content().unwrap_or_default()),
            Some(element) => {
                let (tag, inherited) = start_tag(element, &parent);
                tasks.push(Task::Write(format!("</{}>", element.local_name())));
                tasks.extend(children(element, inherited));
                tag
            }
        }),
    });
    Box::new(once(opening).chain(inside))
}

/// Last first, to go on a stack.
fn children(element: &Element, inherited: Rc<[String]>) -> impl Iterator<Item = Task> {
    let children = successors(element.last_child(), Node::previous_sibling);
    children.map(move |child| Task::Open(child, inherited.clone()))
}

fn start_tag(element: &Element, parent: &[String]) -> (String, Rc<[String]>) {
    let styles = styles(element);
    let inherited = INHERITED.map(&styles);
    let changed = (0..INHERITED.len()).filter(|&it| parent.get(it) != Some(&inherited[it]));
    let mut resolved = Vec::from_iter(changed.map(|it| (INHERITED[it], inherited[it].clone())));
    for (name, usual) in OWN {
        resolved.extend(Some((name, styles(name))).filter(|(_, value)| value != usual));
    }
    let mut tag = format!("<{}", element.local_name());
    let mut write = |name: &str, value: &str| tag += &format!(" {name}=\"{}\"", markup(value));
    for name in element.get_attribute_names().iter().filter_map(|it| it.as_string()) {
        let is_resolved = INHERITED.contains(&&*name) || resolved.iter().any(|it| it.0 == name);
        if !is_resolved && !PAGE_ONLY.iter().any(|it| name.starts_with(it)) {
            write(&name, &element.get_attribute(&name).unwrap_or_default());
        }
    }
    resolved.iter().for_each(|(name, value)| write(name, value));
    (tag + ">", inherited.into())
}

fn styles(element: &Element) -> impl Fn(&str) -> String + use<> {
    let style = window().get_computed_style(element).ok().flatten();
    move |name| {
        portable(
            &style.as_ref().and_then(|it| it.get_property_value(name).ok()).unwrap_or_default(),
        )
    }
}

fn background(element: &Element) -> String {
    let card = element.closest(".card").ok().flatten();
    styles(card.as_ref().unwrap_or(element))("background-color")
}

/// `None` where a content security policy forbids images that the page makes itself.
pub async fn svg_as_png(svg: &str) -> Option<Vec<u8>> {
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&format!("data:image/svg+xml,{}", js_sys::encode_uri_component(svg)));
    JsFuture::from(image.decode()).await.ok()?;
    let size = [image.natural_width(), image.natural_height()].map(f64::from);
    let scale = SHARPNESS.min(LONGEST_SIDE / size[0].max(size[1]));
    let [width, height] = size.map(|it| it * scale);
    let pen = blank_canvas(width, height)?;
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height).ok()?;
    png(&pen).await
}

pub async fn canvas_as_png(element: &Element) -> Option<Vec<u8>> {
    let canvas: &HtmlCanvasElement = element.unchecked_ref();
    let (width, height) = (canvas.width().into(), canvas.height().into());
    let pen = blank_canvas(width, height)?;
    pen.set_fill_style_str(&background(element));
    pen.fill_rect(0.0, 0.0, width, height);
    pen.draw_image_with_html_canvas_element(canvas, 0.0, 0.0).ok()?;
    png(&pen).await
}

async fn png(pen: &CanvasRenderingContext2d) -> Option<Vec<u8>> {
    let canvas = pen.canvas()?;
    let encoded = Promise::new(&mut |resolve, reject: Function| {
        if let Err(error) = canvas.to_blob(&resolve) {
            _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    let blob: Blob = JsFuture::from(encoded).await.ok()?.dyn_into().ok()?;
    Some(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}
