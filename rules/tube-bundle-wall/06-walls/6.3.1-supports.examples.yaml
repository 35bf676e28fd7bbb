format: 1
from: ../example-design.yaml
subject: W2/web
given: 
  W2:
    type: wall
    use: plain
    storey: 1
    shape: T
    thickness: 130
    limbs:
      - {id: web, supports: [{id: s, at: start, by: flange}]}
      - {id: flange, length: 520, supports: [{id: s, at: inner, by: web}]}
      - {id: far, length: 800}
examples:
  - name: 6.3.1-a a flange of four thicknesses
    expect: {edges: 3, two_outstands: false, W2/web/s: {large_enough: true, effective: true}, W2/flange: {lambda_0x: 0.18648, edges: 3, two_outstands: true}}
  - name: 6.3.1 a shorter flange
    given: {W2/flange: {length: 519}}
    expect: {edges: 2, W2/web/s: {large_enough: false}}
  - name: 6.3.1 that flange in a storey of 3.3 m
    given: {1: {height: 3300}}
    expect: {edges: 3}
  - name: 6.3.1 and of 3.4 m
    given: {1: {height: 3400}}
    expect: {edges: 2}
  - name: 6.3.1 a flange at each end
    given: {supports: [{id: t, at: end, by: far}]}
    expect: {edges: 4}
  - name: 6.3.1 both flanges at one end
    given: {supports: [{id: t, at: start, by: far}]}
    expect: {edges: 3}
  - name: 6.3.1-b an end column that is too slender
    given: {thickness: 150, supports: [{id: s, by: column}], W2: {endColumns: [{id: column, thickness: 300, length: 300, plateThickness: 8, steel: Q345, forming: cold-formed, concrete: C40}]}}
    expect: {edges: 2, W2/column: {lambda_0x: 0.30758}, W2/web/s: {large_enough: true, effective: false}}
  - name: 6.3.1 an end column that counts
    given: {thickness: 150, supports: [{id: s, by: column}], W2: {endColumns: [{id: column, thickness: 300, length: 500, plateThickness: 8, steel: Q345, forming: cold-formed, concrete: C40}]}}
    expect: {edges: 3}
  - name: 6.3.1 an end column that is too small
    given: {thickness: 150, supports: [{id: s, by: column}], W2: {endColumns: [{id: column, thickness: 299, length: 500, plateThickness: 8, steel: Q345, forming: cold-formed, concrete: C40}]}}
    expect: {edges: 2}
  - name: 6.3.1 the bracing of a support goes to the reviewer
    given: {W9: {type: wall, use: plain, storey: 1, supports: [{at: start, by: W1}]}}
    expect: {building: {6.3.1/braced: manual}}
  - name: 6.3.1-apart a wall in another storey holds nothing
    subject: W1
    given: {direction: x, supports: [{at: start, by: W9}], W9: {type: wall, use: plain, storey: 3, direction: y}}
    expect: {edges: 2, 6.2.3: pass caution}
  - name: 6.3.1 nor does one that runs the same way
    like: 6.3.1-apart
    given: {W9: {storey: 1, direction: x}}
    expect: {edges: 2}
  - name: 6.3.1 one that crosses it does
    like: 6.3.1-apart
    given: {W9: {storey: 1}}
    expect: {edges: 3}
  - name: 6.3.1 a limb of a shaped wall that lists no support is not taken for a straight wall
    expect: {W2/far: {edges: unknown, 6.3.4/slenderness: needs-data wall.limbs.supports}}
  # The 600 mm flange has lambda_0 of about 0.17 over one storey, and twice that over two.
  - name: 6.3.1 a flange beside a void must give its own length
    subject: W1
    given: {W1: {effectiveLengthY: 5800, supports: [{at: start, by: W9}]}, W9: {type: wall, use: plain, storey: 1, length: 600}}
    expect: {6.2.3: needs-data}
  - name: 6.3.1 one that is braced at the floor counts
    subject: W1
    given: {W1: {effectiveLengthY: 5800, supports: [{at: start, by: W9}]}, W9: {type: wall, use: plain, storey: 1, length: 600, effectiveLengthX: 2900}}
    expect: {edges: 3}
  - name: 6.3.1 so does one that is stocky over the whole void
    subject: W1
    given: {W1: {effectiveLengthY: 5800, supports: [{at: start, by: W9}]}, W9: {type: wall, use: plain, storey: 1}}
    expect: {edges: 3}
