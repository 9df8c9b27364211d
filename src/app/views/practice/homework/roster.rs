//! A list of students, as a spreadsheet or a gradebook exports it.

use super::assignment::{identity, tidied};

/// The subjects of the logs that hold the pasted list, and the heading of the column that was chosen.
pub const ROSTER: &str = "roster";
pub const COLUMN: &str = "roster column";

pub const MOST_STUDENTS: usize = 1000;

/// Stands for the name, in however many columns that is.
pub const NAME: &str = "Name";

/// Headings, in small letters and with nothing between their words.
const GIVEN: &[&str] =
    &["firstname", "first", "givenname", "forename", "vorname", "prénom", "nombre"];
const FAMILY: &[&str] =
    &["lastname", "last", "surname", "familyname", "nachname", "nom", "apellido", "apellidos"];
const WHOLE: &[&str] = &["name", "names", "fullname", "student", "students", "studentname"];
const OTHER: &[&str] = &[
    "id",
    "studentid",
    "idnumber",
    "studentnumber",
    "username",
    "userid",
    "orgdefinedid",
    "sisuserid",
    "matrikelnummer",
    "email",
    "emailaddress",
];

/// Rows that gradebooks and spreadsheets add, and that are nobody.
const NOBODY: &[&str] =
    &["pointspossible", "studenttest", "teststudent", "total", "average", "overallaverage"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Roster {
    pub students: Vec<String>,
    /// The ways to read it, and the one that was taken.
    pub columns: Vec<String>,
    pub column: String,
    /// Those that stand in it more than once, and so would share their problems.
    pub repeated: Vec<String>,
}

fn bare(cell: &str) -> String {
    cell.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn is_heading(cell: &str) -> bool {
    [GIVEN, FAMILY, WHOLE, OTHER].concat().contains(&&*bare(cell))
}

fn rows(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    // Excel is told to keep an id's zeros by ="007", and Brightspace puts # before one.
    let cell = |it: &str| tidied(it.trim().trim_start_matches(['=', '#']).trim_matches('"'));
    let records =
        reader.into_records().flatten().map(|record| Vec::from_iter(record.iter().map(cell)));
    records
        .filter(|row| row.iter().any(|it| !it.is_empty()) && !row[0].starts_with("sep="))
        .collect()
}

/// "Lovelace, Ada" as a student would type it.
fn in_speaking_order(name: &str) -> String {
    name.split_once(',').map_or(name.into(), |(family, given)| tidied(&format!("{given} {family}")))
}

/// `chosen` is the heading of the column to go by. If there is none such, it goes by the names.
pub fn read(text: &str, chosen: &str) -> Result<Roster, String> {
    let text = text.trim_start_matches('\u{feff}');
    let lines_with = |it: &u8| text.lines().filter(|line| line.as_bytes().contains(it)).count();
    // On a tie the last wins, since a name may hold a comma.
    let mut rows = rows(
        text,
        b",;\t"
            .iter()
            .copied()
            .max_by_key(|it| lines_with(it).min(text.lines().count().div_ceil(2)))
            .unwrap_or(b','),
    );
    let width = rows
        .iter()
        .map(|row| row.iter().rposition(|it| !it.is_empty()).map_or(0, |it| it + 1))
        .max()
        .unwrap_or(0);
    // A title may stand above the headings.
    let is_header = |row: &Vec<String>| {
        row.iter().any(|it| is_heading(it))
            && (width == 1 || row.iter().filter(|it| !it.is_empty()).count() > 1)
    };
    let header = rows
        .iter()
        .take(10)
        .position(is_header)
        .and_then(|at| rows.drain(..=at).next_back())
        .unwrap_or_default();
    rows.retain(|row| *row != header && !row.iter().take(2).any(|it| NOBODY.contains(&&*bare(it))));

    let cell = |row: &[String], column: usize| row.get(column).cloned().unwrap_or_default();
    let find = |names: &[&str]| header.iter().position(|it| names.contains(&&*bare(it)));
    let has_word = |column: &usize| {
        rows.iter()
            .all(|row| !cell(row, *column).contains(|it: char| it.is_ascii_digit() || it == '@'))
            && rows.iter().any(|row| !cell(row, *column).is_empty())
    };
    let parts = match (find(GIVEN), find(FAMILY).or(find(WHOLE)), find(WHOLE)) {
        (Some(given), Some(family), _) => vec![given, family],
        (_, _, Some(whole)) | (_, Some(whole), _) | (Some(whole), ..) => vec![whole],
        _ if header.is_empty() => (0..width).filter(has_word).take(2).collect(),
        _ => Vec::new(),
    };
    let heading = |column: usize| {
        Some(cell(&header, column))
            .filter(|it| !it.is_empty())
            .unwrap_or(format!("Column {}", column + 1))
    };
    let others = (0..width)
        .filter(|it| !parts.contains(it) && rows.iter().any(|row| !cell(row, *it).is_empty()))
        .map(|it| (heading(it), vec![it]));
    let readings = Vec::from_iter(
        (!parts.is_empty()).then(|| (NAME.to_owned(), parts.clone())).into_iter().chain(others),
    );
    let Some((column, parts)) =
        readings.iter().find(|it| it.0 == chosen).or(readings.first()).cloned()
    else {
        return Ok(Roster::default());
    };

    let mut roster = Roster {
        column,
        columns: readings.into_iter().map(|it| it.0).collect(),
        ..Roster::default()
    };
    if rows.len() > MOST_STUDENTS {
        return Err(format!(
            "the list has {} rows, and at most {MOST_STUDENTS} can be printed at once",
            rows.len()
        ));
    }
    let mut seen = Vec::new();
    for row in &rows {
        let mut words = Vec::from_iter(parts.iter().map(|&it| cell(row, it)));
        // With no headings, a comma in a line of two words is that of "Lovelace, Ada".
        if header.is_empty() && width == 2 && text.contains(", ") {
            words.reverse();
        }
        let name = in_speaking_order(&tidied(&words.join(" ")));
        let list = if seen.contains(&identity(&name)) {
            &mut roster.repeated
        } else {
            &mut roster.students
        };
        seen.push(identity(&name));
        list.extend(name.contains(char::is_alphanumeric).then_some(name));
    }
    if roster.students.is_empty() {
        return Err("the list has no names under its headings".into());
    }
    Ok(roster)
}
