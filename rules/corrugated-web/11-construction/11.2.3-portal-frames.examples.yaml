format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.2.3 column-top-hole is met
    given: {item: column-top-hole, height: 6000, deviations: [-4, 4]}
    expect: {11.2.3/column-top-hole: pass 1}
  - name: 11.2.3 column-top-hole is not met
    given: {item: column-top-hole, height: 6000, deviations: [4.16]}
    expect: {11.2.3/column-top-hole: fail}
  - name: 11.2.3 column-top-hole is not met (2)
    given: {item: column-top-hole, height: 6000, deviations: [-4.16]}
    expect: {11.2.3/column-top-hole: fail}
  - name: 11.2.3 column-top-hole is met (2)
    given: {item: column-top-hole, height: 9000, deviations: [-5, 5]}
    expect: {11.2.3/column-top-hole: pass 1}
  - name: 11.2.3 column-top-hole is not met (3)
    given: {item: column-top-hole, height: 9000, deviations: [5.2]}
    expect: {11.2.3/column-top-hole: fail}
  - name: 11.2.3 column-top-hole is not met (4)
    given: {item: column-top-hole, height: 9000, deviations: [-5.2]}
    expect: {11.2.3/column-top-hole: fail}
  - name: 11.2.3 column-corbel-level is met
    given: {item: column-corbel-level, height: 6000, deviations: [-3, 3]}
    expect: {11.2.3/column-corbel-level: pass 1}
  - name: 11.2.3 column-corbel-level is not met
    given: {item: column-corbel-level, height: 6000, deviations: [3.12]}
    expect: {11.2.3/column-corbel-level: fail}
  - name: 11.2.3 column-corbel-level is not met (2)
    given: {item: column-corbel-level, height: 6000, deviations: [-3.12]}
    expect: {11.2.3/column-corbel-level: fail}
  - name: 11.2.3 column-corbel-level is met (2)
    given: {item: column-corbel-level, height: 12000, deviations: [-5, 5]}
    expect: {11.2.3/column-corbel-level: pass 1}
  - name: 11.2.3 column-corbel-level is not met (3)
    given: {item: column-corbel-level, height: 12000, deviations: [5.2]}
    expect: {11.2.3/column-corbel-level: fail}
  - name: 11.2.3 column-corbel-level is not met (4)
    given: {item: column-corbel-level, height: 12000, deviations: [-5.2]}
    expect: {11.2.3/column-corbel-level: fail}
  - name: 11.2.3 column-seat-hole is met
    given: {item: column-seat-hole, deviations: [-1, 1]}
    expect: {11.2.3/column-seat-hole: pass 1}
  - name: 11.2.3 column-seat-hole is not met
    given: {item: column-seat-hole, deviations: [1.04]}
    expect: {11.2.3/column-seat-hole: fail}
  - name: 11.2.3 column-seat-hole is not met (2)
    given: {item: column-seat-hole, deviations: [-1.04]}
    expect: {11.2.3/column-seat-hole: fail}
  - name: 11.2.3 column-corbel-warp is met
    given: {item: column-corbel-warp, deviations: [-2, 2]}
    expect: {11.2.3/column-corbel-warp: pass 1}
  - name: 11.2.3 column-corbel-warp is not met
    given: {item: column-corbel-warp, deviations: [2.08]}
    expect: {11.2.3/column-corbel-warp: fail}
  - name: 11.2.3 column-corbel-warp is not met (2)
    given: {item: column-corbel-warp, deviations: [-2.08]}
    expect: {11.2.3/column-corbel-warp: fail}
  - name: 11.2.3 column-corbel-twist is met
    given: {item: column-corbel-twist, deviations: [-3, 3]}
    expect: {11.2.3/column-corbel-twist: pass 1}
  - name: 11.2.3 column-corbel-twist is not met
    given: {item: column-corbel-twist, deviations: [3.12]}
    expect: {11.2.3/column-corbel-twist: fail}
  - name: 11.2.3 column-corbel-twist is not met (2)
    given: {item: column-corbel-twist, deviations: [-3.12]}
    expect: {11.2.3/column-corbel-twist: fail}
  - name: 11.2.3 column-twist is met
    given: {item: column-twist, deviations: [-6, 6]}
    expect: {11.2.3/column-twist: pass 1}
  - name: 11.2.3 column-twist is not met
    given: {item: column-twist, deviations: [6.24]}
    expect: {11.2.3/column-twist: fail}
  - name: 11.2.3 column-twist is not met (2)
    given: {item: column-twist, deviations: [-6.24]}
    expect: {11.2.3/column-twist: fail}
  - name: 11.2.3 column-section is met
    given: {item: column-section, deviations: [-2, 3]}
    expect: {11.2.3/column-section: pass 1}
  - name: 11.2.3 column-section is not met
    given: {item: column-section, deviations: [3.12]}
    expect: {11.2.3/column-section: fail}
  - name: 11.2.3 column-section is not met (2)
    given: {item: column-section, deviations: [-2.08]}
    expect: {11.2.3/column-section: fail}
  - name: 11.2.3 column-joint-squareness is met
    given: {item: column-joint-squareness, deviations: [-1.5, 1.5]}
    expect: {11.2.3/column-joint-squareness: pass 1}
  - name: 11.2.3 column-joint-squareness is not met
    given: {item: column-joint-squareness, deviations: [1.56]}
    expect: {11.2.3/column-joint-squareness: fail}
  - name: 11.2.3 column-joint-squareness is not met (2)
    given: {item: column-joint-squareness, deviations: [-1.56]}
    expect: {11.2.3/column-joint-squareness: fail}
  - name: 11.2.3 column-squareness is met
    given: {item: column-squareness, width: 250, deviations: [-2.5, 2.5]}
    expect: {11.2.3/column-squareness: pass 1}
  - name: 11.2.3 column-squareness is not met
    given: {item: column-squareness, width: 250, deviations: [2.6]}
    expect: {11.2.3/column-squareness: fail}
  - name: 11.2.3 column-squareness is not met (2)
    given: {item: column-squareness, width: 250, deviations: [-2.6]}
    expect: {11.2.3/column-squareness: fail}
  - name: 11.2.3 column-squareness is met (2)
    given: {item: column-squareness, width: 600, deviations: [-5, 5]}
    expect: {11.2.3/column-squareness: pass 1}
  - name: 11.2.3 column-squareness is not met (3)
    given: {item: column-squareness, width: 600, deviations: [5.2]}
    expect: {11.2.3/column-squareness: fail}
  - name: 11.2.3 column-squareness is not met (4)
    given: {item: column-squareness, width: 600, deviations: [-5.2]}
    expect: {11.2.3/column-squareness: fail}
  - name: 11.2.3 column-base-flatness is met
    given: {item: column-base-flatness, deviations: [-3, 3]}
    expect: {11.2.3/column-base-flatness: pass 1}
  - name: 11.2.3 column-base-flatness is not met
    given: {item: column-base-flatness, deviations: [3.12]}
    expect: {11.2.3/column-base-flatness: fail}
  - name: 11.2.3 column-base-flatness is not met (2)
    given: {item: column-base-flatness, deviations: [-3.12]}
    expect: {11.2.3/column-base-flatness: fail}
  - name: 11.2.3 column-anchor-hole is met
    given: {item: column-anchor-hole, deviations: [-3, 3]}
    expect: {11.2.3/column-anchor-hole: pass 1}
  - name: 11.2.3 column-anchor-hole is not met
    given: {item: column-anchor-hole, deviations: [3.12]}
    expect: {11.2.3/column-anchor-hole: fail}
  - name: 11.2.3 column-anchor-hole is not met (2)
    given: {item: column-anchor-hole, deviations: [-3.12]}
    expect: {11.2.3/column-anchor-hole: fail}
  - name: 11.2.3 end-plate-tilt is met
    given: {item: end-plate-tilt, depth: 900, deviations: [-3, 3]}
    expect: {11.2.3/end-plate-tilt: pass 1}
  - name: 11.2.3 end-plate-tilt is not met
    given: {item: end-plate-tilt, depth: 900, deviations: [3.12]}
    expect: {11.2.3/end-plate-tilt: fail}
  - name: 11.2.3 end-plate-tilt is not met (2)
    given: {item: end-plate-tilt, depth: 900, deviations: [-3.12]}
    expect: {11.2.3/end-plate-tilt: fail}
  - name: 11.2.3 end-plate-first-hole is met
    given: {item: end-plate-first-hole, deviations: [-1, 1]}
    expect: {11.2.3/end-plate-first-hole: pass 1}
  - name: 11.2.3 end-plate-first-hole is not met
    given: {item: end-plate-first-hole, deviations: [1.04]}
    expect: {11.2.3/end-plate-first-hole: fail}
  - name: 11.2.3 end-plate-first-hole is not met (2)
    given: {item: end-plate-first-hole, deviations: [-1.04]}
    expect: {11.2.3/end-plate-first-hole: fail}
  - name: 11.2.3 beam-top-flange-offset is met
    given: {item: beam-top-flange-offset, deviations: [-3, 3]}
    expect: {11.2.3/beam-top-flange-offset: pass 1}
  - name: 11.2.3 beam-top-flange-offset is not met
    given: {item: beam-top-flange-offset, deviations: [3.12]}
    expect: {11.2.3/beam-top-flange-offset: fail}
  - name: 11.2.3 beam-top-flange-offset is not met (2)
    given: {item: beam-top-flange-offset, deviations: [-3.12]}
    expect: {11.2.3/beam-top-flange-offset: fail}
  - name: 11.2.3 beam-cap-hole is met
    given: {item: beam-cap-hole, deviations: [-3, 3]}
    expect: {11.2.3/beam-cap-hole: pass 1}
  - name: 11.2.3 beam-cap-hole is not met
    given: {item: beam-cap-hole, deviations: [3.12]}
    expect: {11.2.3/beam-cap-hole: fail}
  - name: 11.2.3 beam-cap-hole is not met (2)
    given: {item: beam-cap-hole, deviations: [-3.12]}
    expect: {11.2.3/beam-cap-hole: fail}
  - name: 11.2.3 end-plate-corner-hole is met
    given: {item: end-plate-corner-hole, deviations: [-1.5, 1.5]}
    expect: {11.2.3/end-plate-corner-hole: pass 1}
  - name: 11.2.3 end-plate-corner-hole is not met
    given: {item: end-plate-corner-hole, deviations: [1.56]}
    expect: {11.2.3/end-plate-corner-hole: fail}
  - name: 11.2.3 end-plate-corner-hole is not met (2)
    given: {item: end-plate-corner-hole, deviations: [-1.56]}
    expect: {11.2.3/end-plate-corner-hole: fail}
  - name: 11.2.3 end-plate-bow is met
    given: {item: end-plate-bow, depth: 900, deviations: [-3, 3]}
    expect: {11.2.3/end-plate-bow: pass 1}
  - name: 11.2.3 end-plate-bow is not met
    given: {item: end-plate-bow, depth: 900, deviations: [3.12]}
    expect: {11.2.3/end-plate-bow: fail}
  - name: 11.2.3 end-plate-bow is not met (2)
    given: {item: end-plate-bow, depth: 900, deviations: [-3.12]}
    expect: {11.2.3/end-plate-bow: fail}
  - name: 11.2.3 beam-joint-flange-tilt is met
    given: {item: beam-joint-flange-tilt, deviations: [-2, 2]}
    expect: {11.2.3/beam-joint-flange-tilt: pass 1}
  - name: 11.2.3 beam-joint-flange-tilt is not met
    given: {item: beam-joint-flange-tilt, deviations: [2.08]}
    expect: {11.2.3/beam-joint-flange-tilt: fail}
  - name: 11.2.3 beam-joint-flange-tilt is not met (2)
    given: {item: beam-joint-flange-tilt, deviations: [-2.08]}
    expect: {11.2.3/beam-joint-flange-tilt: fail}
  - name: 11.2.3 beam-flange-tilt is met
    given: {item: beam-flange-tilt, deviations: [-5, 5]}
    expect: {11.2.3/beam-flange-tilt: pass 1}
  - name: 11.2.3 beam-flange-tilt is not met
    given: {item: beam-flange-tilt, deviations: [5.2]}
    expect: {11.2.3/beam-flange-tilt: fail}
  - name: 11.2.3 beam-flange-tilt is not met (2)
    given: {item: beam-flange-tilt, deviations: [-5.2]}
    expect: {11.2.3/beam-flange-tilt: fail}
  - name: 11.2.3 beam-section is met
    given: {item: beam-section, deviations: [-2, 3]}
    expect: {11.2.3/beam-section: pass 1}
  - name: 11.2.3 beam-section is not met
    given: {item: beam-section, deviations: [3.12]}
    expect: {11.2.3/beam-section: fail}
  - name: 11.2.3 beam-section is not met (2)
    given: {item: beam-section, deviations: [-2.08]}
    expect: {11.2.3/beam-section: fail}
  - name: 11.2.3 beam-web-offset is met
    given: {item: beam-web-offset, deviations: [-2, 2]}
    expect: {11.2.3/beam-web-offset: pass 1}
  - name: 11.2.3 beam-web-offset is not met
    given: {item: beam-web-offset, deviations: [2.08]}
    expect: {11.2.3/beam-web-offset: fail}
  - name: 11.2.3 beam-web-offset is not met (2)
    given: {item: beam-web-offset, deviations: [-2.08]}
    expect: {11.2.3/beam-web-offset: fail}
  - name: 11.2.3 beam-bow-short is met
    given: {item: beam-bow-short, length: 9000, deviations: [-6, 6]}
    expect: {11.2.3/beam-bow-short: pass 1}
  - name: 11.2.3 beam-bow-short is not met
    given: {item: beam-bow-short, length: 9000, deviations: [6.24]}
    expect: {11.2.3/beam-bow-short: fail}
  - name: 11.2.3 beam-bow-short is not met (2)
    given: {item: beam-bow-short, length: 9000, deviations: [-6.24]}
    expect: {11.2.3/beam-bow-short: fail}
  - name: 11.2.3 beam-bow-short has no answer
    given: {item: beam-bow-short, length: 9100, deviations: [0]}
    expect: {11.2.3/beam-bow-short: outside-scope}
  - name: 11.2.3 beam-bow-long is met
    given: {item: beam-bow-long, length: 9100, deviations: [-9, 9]}
    expect: {11.2.3/beam-bow-long: pass 1}
  - name: 11.2.3 beam-bow-long is not met
    given: {item: beam-bow-long, length: 9100, deviations: [9.36]}
    expect: {11.2.3/beam-bow-long: fail}
  - name: 11.2.3 beam-bow-long is not met (2)
    given: {item: beam-bow-long, length: 9100, deviations: [-9.36]}
    expect: {11.2.3/beam-bow-long: fail}
  - name: 11.2.3 beam-length is met
    given: {item: beam-length, length: 12000, deviations: [-6, 6]}
    expect: {11.2.3/beam-length: pass 1}
  - name: 11.2.3 beam-length is not met
    given: {item: beam-length, length: 12000, deviations: [6.24]}
    expect: {11.2.3/beam-length: fail}
  - name: 11.2.3 beam-length is not met (2)
    given: {item: beam-length, length: 12000, deviations: [-6.24]}
    expect: {11.2.3/beam-length: fail}
  - name: 11.2.3 beam-length is met (2)
    given: {item: beam-length, length: 24000, deviations: [-10, 10]}
    expect: {11.2.3/beam-length: pass 1}
  - name: 11.2.3 beam-length is not met (3)
    given: {item: beam-length, length: 24000, deviations: [10.4]}
    expect: {11.2.3/beam-length: fail}
  - name: 11.2.3 beam-length is not met (4)
    given: {item: beam-length, length: 24000, deviations: [-10.4]}
    expect: {11.2.3/beam-length: fail}
  - name: 11.2.3 beam-twist is met
    given: {item: beam-twist, depth: 1000, deviations: [-4, 4]}
    expect: {11.2.3/beam-twist: pass 1}
  - name: 11.2.3 beam-twist is not met
    given: {item: beam-twist, depth: 1000, deviations: [4.16]}
    expect: {11.2.3/beam-twist: fail}
  - name: 11.2.3 beam-twist is not met (2)
    given: {item: beam-twist, depth: 1000, deviations: [-4.16]}
    expect: {11.2.3/beam-twist: fail}
  - name: 11.2.3 beam-twist is met (2)
    given: {item: beam-twist, depth: 3000, deviations: [-10, 10]}
    expect: {11.2.3/beam-twist: pass 1}
  - name: 11.2.3 beam-twist is not met (3)
    given: {item: beam-twist, depth: 3000, deviations: [10.4]}
    expect: {11.2.3/beam-twist: fail}
  - name: 11.2.3 beam-twist is not met (4)
    given: {item: beam-twist, depth: 3000, deviations: [-10.4]}
    expect: {11.2.3/beam-twist: fail}
  - name: 11.2.3-a fabrication tolerances of beams and columns
    given: {height: 9000 mm, deviations: [5.5 mm], item: column-top-hole}
    expect: {11.2.3/column-top-hole: fail 1.1}
  - name: 11.2.3-b fabrication tolerances of beams and columns
    given: {length: 9000 mm, deviations: [7 mm], item: beam-bow-short}
    expect: {11.2.3/beam-bow-short: fail 1.1667}
  - name: 11.2.3-c fabrication tolerances of beams and columns
    given: {length: 12000 mm, deviations: [-6 mm], item: beam-length}
    expect: {11.2.3/beam-length: pass}
