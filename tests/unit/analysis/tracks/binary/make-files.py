"""Writes the files that the tests of binary tracks read. The tests themselves need no Python.

Run it in the folder `files`, once with NumPy 1 and once with NumPy 2.
It needs h5py, openpyxl, pandas, PyTables and XlsxWriter. `school.ts` has the same school as text.
"""

import datetime
import json
import pickle
import zlib

import h5py
import numpy as np
import openpyxl
import pandas as pd

FRAMES, FISH, FPS = 12, 3, 25
frame, fish = np.meshgrid(np.arange(FRAMES), np.arange(FISH), indexing="ij")
whole = np.stack(
    [10 + 30 * fish + frame * (3 - fish), 40 + 25 * fish + frame * (frame + 4) * (fish - 1) // 8, 5 + fish * (frame + 1)],
    axis=-1,
)
deep = whole.astype(float)
deep[5, 1] = np.nan
flat = deep[..., :2].copy()
tail = flat[..., ::-1] + 2
NAMES = ["Ada", "Bé", "小"]
long = pd.DataFrame({"frame": frame.ravel(), "id": fish.ravel(), "x": flat[..., 0].ravel(), "y": flat[..., 1].ravel()})
idtracker = {
    "trajectories": flat,
    "id_probabilities": np.ones((FRAMES, FISH, 1)),
    "video_paths": ["tank.avi"],
    "frames_per_second": np.float64(FPS),
    "body_length": np.float64(9.5),
    "areas": {"mean": np.ones(FISH)},
    "setup_points": None,
    "identities_labels": NAMES,
    "started": datetime.date(2024, 5, 1),
    "large": -(2**62),
}
major = np.__version__[0]
np.save(f"idtracker-numpy{major}.npy", idtracker)
for protocol in (2, 5):
    with open(f"idtracker-numpy{major}-protocol{protocol}.pickle", "wb") as file:
        pickle.dump({**idtracker, "trajectories": np.asfortranarray(flat.astype(">f4"))}, file, protocol)
if major != "1":
    # Like Excel, this writer keeps its texts in one shared list.
    long.set_index(["frame", "id"]).to_excel("merged.xlsx", engine="xlsxwriter")
    raise SystemExit

for name, code in {"f8": "<f8", "f4-big": ">f4", "f2": "<f2"}.items():
    np.save(f"{name}.npy", flat.astype(code))
for name, code in {"i8-big": ">i8", "i4": "<i4", "u2-big": ">u2", "u1": "u1"}.items():
    np.save(f"{name}.npy", whole[..., :2].astype(code))
np.save("fortran.npy", np.asfortranarray(flat))
np.save("objects.npy", np.asfortranarray(flat.astype(object)))
np.save("deep.npy", deep)
np.save("fish-first.npy", flat.transpose(1, 0, 2).copy())
np.save("one-fish.npy", flat[:, 0])
np.save("matrix.npy", long.to_numpy())
np.save("complex.npy", flat[..., 0] + 1j * flat[..., 1])
np.save("four-axes.npy", np.stack([flat, tail], axis=2))
named = np.array(NAMES)[fish.ravel()]
records = np.zeros(frame.size, np.dtype([("id", "U3"), ("time", "m8[ms]"), ("pos", "f4", 2), ("数", "c8")], align=True))
records["id"], records["time"], records["pos"] = named, frame.ravel() * 1000 // FPS, flat.reshape(-1, 2)
np.save("records.npy", records)
np.save("pandas-records.npy", long.assign(id=named, frame=long.frame / FPS).rename(columns={"frame": "t"}).to_records(index=False))

np.savez("array.npz", flat)
np.savez_compressed("columns.npz", **long.assign(id=named.astype(object)), fps=FPS, arena_size=[1, 2])
np.savez_compressed("grids.npz", x=flat[..., 0].T, y=flat[..., 1].T, t=np.arange(FRAMES) / FPS)
np.savez("two-arrays.npz", raw=flat, smooth=flat)
for n in range(FISH):
    middle, head = (np.nan_to_num(part[:, n], nan=np.inf).astype("f4") for part in (flat, tail))
    columns = {"X": head[:, 0], "Y": head[:, 1], "VX": head[:, 0], "VY": head[:, 1]}
    columns |= {"X#wcentroid": middle[:, 0], "Y#wcentroid": middle[:, 1], "missing": np.isinf(middle[:, 0]).astype("f4")}
    columns |= {"frame": frame[:, n].astype("f4"), "time": (frame[:, n] / FPS).astype("f4")}
    columns |= {"timestamp": (frame[:, n] * 1e6 / FPS).astype("f4"), "id": [n], "frame_rate": [float(FPS)]}
    np.savez(f"trex{n}.npz", **columns, tracklets=[[0, FRAMES - 1]], video_size=[640.0, 480.0])

for name, options, layout in [
    ("idtracker.h5", {}, {}),
    ("idtracker-latest.h5", {"libver": "latest", "userblock_size": 512}, {"dtype": ">f4", "chunks": (5, 2, 2), "compression": "gzip", "shuffle": True, "fletcher32": True}),
    ("lzf.h5", {}, {"compression": "lzf"}),
]:
    with h5py.File(name, "w", **options) as file:
        file.create_dataset("trajectories", data=flat, **layout)
        file.attrs.update(frames_per_second=FPS, body_length=9.5, identities_labels=NAMES, version="6.0.0")
        file.create_group("areas")["mean"] = np.ones(FISH)
for name, shape, chunks in [("terabytes.h5", (10**11, 8, 2), (1000, 8, 2)), ("unwritten.h5", (10**7, 3, 2), (1000, 3, 2)), ("tiny-chunks.h5", (10**5, 3, 2), (1, 1, 1))]:
    with h5py.File(name, "w") as file:
        file.create_dataset("trajectories", shape, "f8", chunks=chunks, compression="gzip")
with h5py.File("swelling-chunk.h5", "w") as file:
    dataset = file.create_dataset("trajectories", flat.shape, "f8", chunks=flat.shape, compression="gzip")
    dataset.id.write_direct_chunk((0, 0, 0), zlib.compress(bytes(200 * 2**20)))
with h5py.File("other.h5", "w") as file:
    file["temperature"] = [21.5]
with h5py.File("project.slp", "w") as file:
    for name in ["frames", "instances", "points", "videos_json"]:
        file[name] = np.zeros(0)

points = np.stack([tail, flat], axis=2)
scores = np.where(np.isnan(points[..., 0]), np.nan, 0.95)
scores[8, 2] = 0.7
for name, order in [("sleap.h5", (1, 3, 2, 0)), ("sleap-frames-first.h5", (0, 1, 2, 3))]:
    with h5py.File(name, "w") as file:
        # A fourth track is never seen.
        for key, array in [("tracks", points), ("point_scores", scores)]:
            axes = [axis for axis in order if axis < array.ndim]
            padded = np.concatenate([array, array[:, :1] * np.nan], axis=1)
            file.create_dataset(key, data=padded.transpose(axes), compression="gzip", compression_opts=9)
            if name != "sleap.h5":
                file[key].attrs["dims"] = json.dumps([["frame", "track", "node", "xy"][axis] for axis in axes])
        file["track_names"] = np.array([each.encode() for each in [*NAMES, "lost"]])
        file["node_names"] = np.array([b"tail", b"centroid"])

levels = ["scorer", "individuals", "bodyparts", "coords"]
header = pd.MultiIndex.from_product([["DLC_resnet50"], NAMES, ["tail", "centroid"], ["x", "y", "likelihood"]], names=levels)
poses = pd.DataFrame(np.concatenate([points, scores[..., None]], axis=-1).reshape(FRAMES, -1), columns=header)
poses.to_hdf("deeplabcut.h5", key="df_with_missing", format="table", mode="w", index=False)
poses.xs("Ada", axis=1, level=1).to_hdf("deeplabcut-single.h5", key="df_with_missing", format="table", mode="w", index=False)
long.to_hdf("pandas.h5", key="tracks", mode="w")
poses.to_excel("deeplabcut.xlsx")


def workbook(name, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)
    return book


def place(step, n, gap=None):
    return [gap if np.isnan(value) else value for value in flat[step, n]]


def ethovision(n, arena):
    return [
        ["Number of header lines:", "6"],
        ["Arena name", arena],
        ["Subject name", f"Subject {n + 1}"],
        [" "],
        ["Trial time", "Recording time", "X center", "Y center", "Area", "Velocity"],
        ["s", "s", "cm", "cm", "cm²", "cm/s"],
        *([step / FPS, step / FPS, *place(step, n, "-"), 1.2, "-"] for step in range(FRAMES)),
    ]


hardware = {"Hardware-Arena 1": [["Number of header lines:", "2"], ["Trial time", "Device", "Value"], [0, "Light", 1]]}
workbook("ethovision.xlsx", {f"Track-Arena 1-Subject {n + 1}": ethovision(n, "Arena 1") for n in range(FISH)} | hardware)
workbook("arenas.xlsx", {f"Track-Arena {a}-Subject {n + 1}": ethovision(n, f"Arena {a}") for a, count in [(1, 2), (2, 3)] for n in range(count)})


def table(time, count=FISH):
    rows = ([time(step), NAMES[n], *place(step, n)] for step in range(FRAMES) for n in range(count))
    return [["Tank 3 & <4>"], [], ["Time", "Fish", "X", "Y"], *rows]


midnight = datetime.datetime(2024, 5, 1, 23, 59, 59, 800000)
workbook("dates.xlsx", {"Tracks": table(lambda step: midnight + datetime.timedelta(seconds=step / FPS))})
workbook("clock.xlsx", {"Tracks": table(lambda step: datetime.timedelta(seconds=3599.8 + step / FPS))})
workbook("trials.xlsx", {"Trial 1": table(lambda step: step / FPS, 2), "Trial 2": table(lambda step: step / FPS)})
book = workbook("table.xlsx", {"Notes": [["Fed at nine"]], "Tracks": table(lambda step: step / FPS), "Empty": []})
book["Tracks"]["C10"].number_format = '0.0 "days"'
book["Tracks"]["F8"] = "a note beside the table"
book["Tracks"]["XFD7"] = book["Tracks"]["XFD1048576"] = 1
book.save("table.xlsx")
book = workbook("last-cell.xlsx", {"Sheet": []})
book["Sheet"]["XFD1048576"] = 1
book.save("last-cell.xlsx")
