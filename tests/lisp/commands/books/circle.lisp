(include-book "circle")
