format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.2.3-a orthogonal, on the limit
    given: {steel: Q235, boltSpacing: 520}
    expect: {f_yw: 235 MPa, b_orthogonal: 520 mm, 3.2.3-1: pass 1 E5, 3.2.3-2: not-applicable, building: {3.2.3/horizontal: manual E5}}
  - name: 3.2.3 orthogonal, too far apart
    like: 3.2.3-a
    given: {boltSpacing: 546}
    expect: {3.2.3-1: fail 1.05 should}
  - name: 3.2.3-b staggered, too far apart
    given: {boltPattern: staggered, boltSpacing: 600}
    expect: {b_staggered: 594.23 mm, 3.2.3-2: fail 1.0097, 3.2.3-1: not-applicable}
  - name: 3.2.3 staggered, on the limit
    like: 3.2.3-b
    given: {steel: Q235, boltSpacing: 720}
    expect: {3.2.3-2: pass 1}
  - name: 3.2.4 bolts
    expect: {3.2.4/ties: pass, 3.2.4/screws: not-applicable, building: {3.2.4/no-bolts: not-applicable}}
  - name: 3.2.4 no ties
    given: {ties: other}
    expect: {3.2.4/ties: fail should}
  - name: 3.2.4 screws closer than the bolts
    given: {ties: bolts-and-trusses, screwSpacing: 300}
    expect: {3.2.4/screws: pass 0.75}
  - name: 3.2.4 screws as far apart as the bolts
    given: {ties: bolts-and-trusses, screwSpacing: 400}
    expect: {3.2.4/screws: fail 1}
  - name: 3.2.4 trusses alone
    given: {ties: trusses, steel: Q235, screwSpacing: 494}
    expect: {3.2.4/screws: pass 0.95 E6, 3.2.4/ties: not-applicable, 3.2.3-1: not-applicable, building: {3.2.4/no-bolts: manual E6}}
  - name: 3.2.5 welded
    expect: {3.2.5: pass, building: {3.2.5/quality: manual}}
  - name: 3.2.5 bolted
    given: {tubeJoint: bolted}
    expect: {3.2.5: fail should, building: {3.2.5/quality: not-applicable}}
  # The orthogonal limit is 130 x 4 x sqrt(235/345) = 429.2 mm.
  - name: 3.2.3 a spacing that suits either pattern
    given: {boltPattern: null}
    expect: {3.2.3-1: pass assumed, 3.2.3-2: not-applicable}
  - name: 3.2.3 a spacing that the pattern decides
    given: {boltPattern: null, boltSpacing: 430}
    expect: {3.2.3-1: needs-data wall.boltPattern}
