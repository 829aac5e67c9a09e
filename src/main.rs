fn main(){gp4view::tmp()}
