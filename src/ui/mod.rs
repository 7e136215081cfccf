pub fn start_page() {}
