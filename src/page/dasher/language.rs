//! The languages that come with an alphabet and a text to start from.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Language {
    /// As in HTML's `lang`.
    pub tag: &'static str,
    /// In the language itself.
    pub name: &'static str,
    pub is_right_to_left: bool,
    /// The small letters, in order.
    pub letters: &'static str,
    /// What it needs beyond ASCII's digits and punctuation.
    pub marks: &'static str,
    sentences: &'static str,
}

impl Language {
    pub fn all() -> impl Iterator<Item = Self> {
        let rows = include_str!("languages.tsv").lines().filter(|row| !row.starts_with('#'));
        rows.filter_map(|row| {
            let [tag, name, _, direction, letters, marks, sentences] =
                Vec::from_iter(row.split('\t')).try_into().ok()?;
            Some(Self {
                tag,
                name,
                is_right_to_left: direction == "rtl",
                letters,
                marks,
                sentences,
            })
        })
    }

    pub fn tagged(tag: &str) -> Option<Self> {
        Self::all().find(|language| language.tag == tag)
    }

    /// Where its starting text is, beside the page.
    pub fn primer_path(self) -> String {
        if self == Self::default() {
            "english.txt".into()
        } else {
            format!("languages/{}.txt", self.tag)
        }
    }

    /// A sentence to practise. They come round again.
    pub fn sentence(self, number: usize) -> &'static str {
        let sentences = Vec::from_iter(self.sentences.split('|'));
        sentences[number % sentences.len()]
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::all().next().expect("the table begins with English")
    }
}
