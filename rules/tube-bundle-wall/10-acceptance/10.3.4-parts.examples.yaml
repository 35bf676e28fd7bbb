format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: embed-size}
examples:
  - name: 10.3.4 size, on both limits
    given: {item: embed-size, values: [-10, 10]}
    expect: {10.3.4/size: pass}
  - name: 10.3.4 size, just over
    given: {item: embed-size, values: [10.02]}
    expect: {10.3.4/size: fail}
  - name: 10.3.4 size, just under
    given: {item: embed-size, values: [-10.02]}
    expect: {10.3.4/size: fail}
  - name: 10.3.4 bar length, on both limits
    given: {item: anchor-length, values: [-10, 10]}
    expect: {10.3.4/bar-length: pass}
  - name: 10.3.4 bar length, just over
    given: {item: anchor-length, values: [10.02]}
    expect: {10.3.4/bar-length: fail}
  - name: 10.3.4 bar length, just under
    given: {item: anchor-length, values: [-10.02]}
    expect: {10.3.4/bar-length: fail}
  - name: 10.3.4 bar position, on both limits
    given: {item: anchor-position, values: [-2, 2]}
    expect: {10.3.4/bar-position: pass}
  - name: 10.3.4 bar position, just over
    given: {item: anchor-position, values: [2.02]}
    expect: {10.3.4/bar-position: fail}
  - name: 10.3.4 bar position, just under
    given: {item: anchor-position, values: [-2.02]}
    expect: {10.3.4/bar-position: fail}
  - name: 10.3.4 the least sample
    given: {item: embed-size, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.3.4/sample: pass 1}
  - name: 10.3.4 under a tenth of the lot
    given: {item: embed-size, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.3.4/sample: fail 1.25}
  - name: 10.3.5 radius, on both limits
    given: {item: U-radius, thickness: 4, values: [9.6, 12]}
    expect: {10.3.5/radius: pass}
  - name: 10.3.5 radius, just over
    given: {item: U-radius, thickness: 4, values: [12.02]}
    expect: {10.3.5/radius: fail}
  - name: 10.3.5 radius, just under
    given: {item: U-radius, thickness: 4, values: [9.58]}
    expect: {10.3.5/radius: fail}
  - name: 10.3.5 leg, on both limits
    given: {item: U-leg, values: [-0.5, 1]}
    expect: {10.3.5/leg: pass}
  - name: 10.3.5 leg, just over
    given: {item: U-leg, values: [1.02]}
    expect: {10.3.5/leg: fail}
  - name: 10.3.5 leg, just under
    given: {item: U-leg, values: [-0.52]}
    expect: {10.3.5/leg: fail}
  - name: 10.3.5 legs, on both limits
    given: {item: U-leg-difference, values: [-1, 1]}
    expect: {10.3.5/legs: pass}
  - name: 10.3.5 legs, just over
    given: {item: U-leg-difference, values: [1.02]}
    expect: {10.3.5/legs: fail}
  - name: 10.3.5 legs, just under
    given: {item: U-leg-difference, values: [-1.02]}
    expect: {10.3.5/legs: fail}
  - name: 10.3.5 angle, on both limits
    given: {item: U-angle, angles: [-5, 0]}
    expect: {10.3.5/angle: pass}
  - name: 10.3.5 angle, just over
    given: {item: U-angle, angles: [0.02]}
    expect: {10.3.5/angle: fail}
  - name: 10.3.5 angle, just under
    given: {item: U-angle, angles: [-5.02]}
    expect: {10.3.5/angle: fail}
  - name: 10.3.5 opening, on both limits
    given: {item: U-opening, width: 130, height: 200, values: [65, 68]}
    expect: {10.3.5/opening: pass}
  - name: 10.3.5 opening, just over
    given: {item: U-opening, width: 130, height: 200, values: [68.02]}
    expect: {10.3.5/opening: fail}
  - name: 10.3.5 opening, just under
    given: {item: U-opening, width: 130, height: 200, values: [64.98]}
    expect: {10.3.5/opening: fail}
  - name: 10.3.5 web, on both limits
    given: {item: U-web, values: [-1, 1]}
    expect: {10.3.5/web: pass}
  - name: 10.3.5 web, just over
    given: {item: U-web, values: [1.02]}
    expect: {10.3.5/web: fail}
  - name: 10.3.5 web, just under
    given: {item: U-web, values: [-1.02]}
    expect: {10.3.5/web: fail}
  - name: 10.3.5 bow metre, on both limits
    given: {item: U-bow-metre, values: [-0.5, 0.5]}
    expect: {10.3.5/bow-metre: pass}
  - name: 10.3.5 bow metre, just over
    given: {item: U-bow-metre, values: [0.52]}
    expect: {10.3.5/bow-metre: fail}
  - name: 10.3.5 bow metre, just under
    given: {item: U-bow-metre, values: [-0.52]}
    expect: {10.3.5/bow-metre: fail}
  - name: 10.3.5 bow to 7 mm, on both limits
    given: {item: U-bow, length: 8750, values: [-7, 7]}
    expect: {10.3.5/bow: pass}
  - name: 10.3.5 bow to 7 mm, just over
    given: {item: U-bow, length: 8750, values: [7.02]}
    expect: {10.3.5/bow: fail}
  - name: 10.3.5 bow to 7 mm, just under
    given: {item: U-bow, length: 8750, values: [-7.02]}
    expect: {10.3.5/bow: fail}
  - name: 10.3.5 bow to 8 mm, on both limits
    given: {item: U-bow, length: 12000, values: [-8, 8]}
    expect: {10.3.5/bow: pass}
  - name: 10.3.5 bow to 8 mm, just over
    given: {item: U-bow, length: 12000, values: [8.02]}
    expect: {10.3.5/bow: fail}
  - name: 10.3.5 bow to 8 mm, just under
    given: {item: U-bow, length: 12000, values: [-8.02]}
    expect: {10.3.5/bow: fail}
  - name: 10.3.5 flatness, on both limits
    given: {item: U-flatness, values: [-2, 2]}
    expect: {10.3.5/flatness: pass}
  - name: 10.3.5 flatness, just over
    given: {item: U-flatness, values: [2.02]}
    expect: {10.3.5/flatness: fail}
  - name: 10.3.5 flatness, just under
    given: {item: U-flatness, values: [-2.02]}
    expect: {10.3.5/flatness: fail}
  - name: 10.3.5 the least sample
    given: {item: U-radius, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.3.5/sample: pass 1}
  - name: 10.3.5 under a tenth of the lot
    given: {item: U-radius, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.3.5/sample: fail 1.25}
  - name: 10.3.5 legs that spread
    given: {item: U-opening, width: 130, values: [65.1]}
    expect: {10.3.5/spread: pass}
  - name: 10.3.5 parallel legs
    given: {item: U-opening, width: 130, values: [65]}
    expect: {10.3.5/spread: fail}
