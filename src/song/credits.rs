//! Who made the song and the tab.

/// What is unknown is empty.
#[derive(Debug, Default, Clone)]
pub(crate) struct Credits {
    pub(crate) title: String,
    pub(crate) subtitle: String,
    pub(crate) artist: String,
    pub(crate) album: String,
    pub(crate) words: String,
    pub(crate) music: String,
    pub(crate) copyright: String,
    pub(crate) tabber: String,
    pub(crate) instructions: String,
}

impl Credits {
    pub(crate) fn texts_mut(&mut self) -> [&mut String; 9] {
        [
            &mut self.title,
            &mut self.subtitle,
            &mut self.artist,
            &mut self.album,
            &mut self.words,
            &mut self.music,
            &mut self.copyright,
            &mut self.tabber,
            &mut self.instructions,
        ]
    }
}
