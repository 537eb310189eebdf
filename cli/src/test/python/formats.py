"""Writes small recordings with other people's libraries, and reads ours with EDFlib."""

import datetime
import subprocess
import sys
import wave
from pathlib import Path

import h5py
import numpy as np
import openpyxl
from scipy.io import savemat, wavfile

RAMP = np.arange(-30.0, 70.0)
PAIR = np.column_stack([-RAMP, RAMP])

DUMP = r"""
#include <edflib.h>
#include <stdio.h>
int main(int count, char **words) {
  static struct edf_hdr_struct file;
  char label[17], unit[9];
  double value;
  if (edfopen_file_readonly(words[1], &file, EDFLIB_READ_ALL_ANNOTATIONS))
    return printf("refused: %d\n", file.filetype), 1;
  sscanf(file.signalparam[0].label, "%16s", label);
  sscanf(file.signalparam[0].physdimension, "%8s", unit);
  printf("%s %s %s %g\n", file.filetype % 2 ? "plus" : "plain", label, unit,
         1e7 * file.signalparam[0].smp_in_datarecord / file.datarecord_duration);
  while (edfread_physical_samples(file.handle, 0, 1, &value) == 1) printf("%.9g\n", value);
}
"""


def write_mat(folder):
    savemat(folder / "plain.mat", {"emg": RAMP, "fs": 2000, "date": [2026, 1, 5]})
    timed = {"emg": PAIR, "time": np.arange(100) / 2000}
    savemat(folder / "zipped.mat", {"trial": timed}, do_compression=True)
    names = np.array(["triceps", "biceps"], dtype=object)
    savemat(folder / "labelled.mat", {"data": PAIR.T.astype("int16"), "labels": names, "Fs": 2000})
    blocks = {"datastart": [1, 101], "dataend": [100, 200], "samplerate": [10, 2000]}
    whole = {"data": PAIR.T.ravel(), "titles": ["triceps", "biceps"]}
    savemat(folder / "labchart.mat", blocks | whole, oned_as="column")

    with h5py.File(folder / "hdf5.mat", "w", userblock_size=512) as file:
        file.create_dataset("data", data=PAIR.T, compression="gzip")
        file["fs"] = [[2000.0]]
        cells = []
        for name in names:
            text = file.create_dataset("#refs#/" + name, data=[[ord(c)] for c in name], dtype="u2")
            text.attrs["MATLAB_class"] = np.bytes_("char")
            cells.append([text.ref])
        file.create_dataset("labels", data=cells, dtype=h5py.ref_dtype)
    with open(folder / "hdf5.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")


def write_xlsx(folder):
    start = datetime.datetime(2026, 1, 5, 12)
    for name, time in {
        "book": lambda i: i / 500,
        "clock": lambda i: start + datetime.timedelta(milliseconds=2 * i),
    }.items():
        book = openpyxl.Workbook()
        book.active.append(["Notes on the trial"])
        sheet = book.create_sheet("Data")
        sheet.append(["Time", "EMG", "Marker"])
        for i, value in enumerate(RAMP):
            sheet.append([time(i), value])
        book.save(folder / f"{name}.xlsx")


def write_wav(folder):
    for kind in ("int16", "float32"):
        wavfile.write(folder / f"{kind}.wav", 8000, PAIR.astype(kind))
    with wave.open(str(folder / "int24.wav"), "wb") as file:
        file.setparams((1, 3, 8000, 0, "NONE", ""))
        file.writeframes(b"".join(int(v).to_bytes(3, "little", signed=True) for v in RAMP))


if sys.argv[1] == "write":
    for write in (write_mat, write_xlsx, write_wav):
        write(Path(sys.argv[2]))
else:
    dump = Path(sys.argv[3]) / "dump"
    subprocess.run(["cc", "-x", "c", "-o", dump, "-", "-ledf"], input=DUMP.encode(), check=True)
    subprocess.run([dump, sys.argv[2]], check=True)
