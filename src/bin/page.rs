fn main() {
    telltale::start_page();
}
