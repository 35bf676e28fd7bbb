format: 1
from: example-design.yaml
subject: CA
examples:
  - name: 13.2.2 defects is met
    subject: SI
    given: {defective: 0}
    expect: {13.2.2/defects: pass}
  - name: 13.2.2 defects is not met
    subject: SI
    given: {defective: 1}
    expect: {13.2.2/defects: fail}
  - name: 13.2.2 share is met
    subject: SI
    given: {batch: 230, sampled: 12}
    expect: {13.2.2/share: pass 1}
  - name: 13.2.2 share is not met
    subject: SI
    given: {batch: 230, sampled: 11}
    expect: {13.2.2/share: fail}
  - name: 13.2.2 fewest is met
    subject: SI
    given: {sampled: 10}
    expect: {13.2.2/fewest: pass 1}
  - name: 13.2.2 fewest is not met
    subject: SI
    given: {sampled: 9}
    expect: {13.2.2/fewest: fail}
  - name: 13.2.2 fewest is met (2)
    subject: SI
    given: {batch: 6, sampled: 6}
    expect: {13.2.2/fewest: pass 1}
  - name: 13.2.2 fewest is not met (2)
    subject: SI
    given: {batch: 6, sampled: 5}
    expect: {13.2.2/fewest: fail}
  - name: 13.2.2-a sampling of formed surfaces
    subject: SI
    given: {batch: 230, sampled: 11}
    expect: {13.2.2/share: fail 1.0909}
  - name: 13.2.4 share is met
    subject: M1
    given: {batch: 400, sampled: 20}
    expect: {13.2.4/share: pass 1}
  - name: 13.2.4 share is not met
    subject: M1
    given: {batch: 400, sampled: 19}
    expect: {13.2.4/share: fail}
  - name: 13.2.4 fewest is met
    subject: M1
    given: {sampled: 10}
    expect: {13.2.4/fewest: pass 1}
  - name: 13.2.4 fewest is not met
    subject: M1
    given: {sampled: 9}
    expect: {13.2.4/fewest: fail}
  - name: 13.2.7 thickness is met
    subject: CO
    given: {thicknesses: [150, 170]}
    expect: {13.2.7/thickness: pass 1}
  - name: 13.2.7 thickness is not met
    subject: CO
    given: {thicknesses: [149, 170]}
    expect: {13.2.7/thickness: fail}
  - name: 13.2.10 seal-width is met
    given: {sealDeviations: [1, -3]}
    expect: {13.2.10/seal-width: pass 1}
  - name: 13.2.10 seal-width is not met
    given: {sealDeviations: [3.5]}
    expect: {13.2.10/seal-width: fail}
  - name: 13.2.10 seal-spacing is met
    given: {length: 200}
    expect: {13.2.10/seal-spacing: pass 1}
  - name: 13.2.10 seal-spacing is not met
    given: {length: 201}
    expect: {13.2.10/seal-spacing: fail}
  - name: 13.2.10 seal-sets is met
    expect: {13.2.10/seal-sets: pass 1}
  - name: 13.2.10 seal-sets is not met
    given: {sealDeviations: [0, 0, 0, 0, 0, 0, 0, 0, 0]}
    expect: {13.2.10/seal-sets: fail}
  - name: 13.2.10 threads is met
    given: {boltsShowingOther: 0}
    expect: {13.2.10/threads: pass}
  - name: 13.2.10 threads is not met
    given: {boltsShowingOther: 1}
    expect: {13.2.10/threads: fail}
  - name: 13.2.10 thread-share is met
    given: {boltsShowingOneOrFour: 100}
    expect: {13.2.10/thread-share: pass 1}
  - name: 13.2.10 thread-share is not met
    given: {boltsShowingOneOrFour: 101}
    expect: {13.2.10/thread-share: fail}
  - name: 13.2.10 ovality is met
    given: {ovality: 5 %}
    expect: {13.2.10/ovality: pass 1}
  - name: 13.2.10 ovality is not met
    given: {ovality: -5.1 %}
    expect: {13.2.10/ovality: fail}
  - name: 13.2.10 coating-spacing is met
    given: {coatingStations: 2}
    expect: {13.2.10/coating-spacing: pass 1}
  - name: 13.2.10 coating-spacing is not met
    given: {coatingStations: 1}
    expect: {13.2.10/coating-spacing: fail}
  - name: 13.2.10 coating-points is met
    expect: {13.2.10/coating-points: pass 1}
  - name: 13.2.10 coating-points is not met
    given: {coatingStations: 3}
    expect: {13.2.10/coating-points: fail}
  - name: 13.2.10 sprayed is met
    given: {coatingThicknesses: [0.1, 0.15]}
    expect: {13.2.10/sprayed: pass 1}
  - name: 13.2.10 sprayed is not met
    given: {coatingThicknesses: [0.09]}
    expect: {13.2.10/sprayed: fail}
  - name: 13.2.10 brushed is met
    given: {coatingMethod: brushed, coatingThicknesses: [0.2, 0.25]}
    expect: {13.2.10/brushed: pass 1}
  - name: 13.2.10 brushed is not met
    given: {coatingMethod: brushed, coatingThicknesses: [0.19]}
    expect: {13.2.10/brushed: fail}
  - name: 13.2.10 no coating recorded where the design has one
    subject: CA
    given: {coatingMethod: none, U1: {innerCoating: bitumen}}
    expect: {13.2.10/coating: needs-data}
  - name: 13.2.10 none recorded and none designed
    subject: CA
    given: {coatingMethod: none, U1: {innerCoating: none, outerCoating: none}}
    expect: {13.2.10/coating: none}
