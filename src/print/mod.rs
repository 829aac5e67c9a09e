//! A song to text: the tab, the information page, and JSON.
